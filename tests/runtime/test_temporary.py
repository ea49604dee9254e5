import tempfile

from service.runtime import temporary


def test_on_a_read_only_root_the_temporary_folder_is_in_memory(tmp_path, monkeypatch):
    usual = tempfile._candidate_tempdir_list
    monkeypatch.setenv("TMPDIR", str(tmp_path / "absent"))
    monkeypatch.setattr(tempfile, "_candidate_tempdir_list", lambda: usual()[:1])
    monkeypatch.setattr(tempfile, "tempdir", None)
    monkeypatch.setattr(temporary, "IN_MEMORY", str(tmp_path))
    temporary.find_folder()
    assert tempfile.gettempdir() == str(tmp_path)
