"""The rendered chart, held to the service that it runs. No cluster is involved."""

import os
import re

import pytest
import yaml
from click.testing import CliRunner

from benchmarks.rig.processes import ROOT
from service.api.server.app import unconnected_app
from service.cli.main import openstope
from service.settings import Settings, misspelt
from tests.image.chart import helm_template, pods, render, variables

SECRETS = {"OPENSTOPE_DATABASE_URL": "postgresql://u:p@db/openstope", "OPENSTOPE_BROKER_URL": "redis://:p@queue/0"}


@pytest.fixture(scope="module")
def objects():
    return render()


@pytest.mark.parametrize("part", ["migrate", "api", "worker"])
def test_the_service_takes_the_command_and_the_settings(objects, part, tmp_path, monkeypatch):
    pod = pods(objects)[part]
    (container,) = pod["containers"]
    assert container["args"][0] == part
    assert CliRunner().invoke(openstope, [*container["args"], "--help"]).exit_code == 0

    (mount,) = (each["mountPath"] for each in container["volumeMounts"] if each["name"] == "secret")
    for name, value in SECRETS.items():
        (tmp_path / name).write_text(value)
    monkeypatch.setattr(os, "environ", {k: v.replace(mount, str(tmp_path)) for k, v in variables(pod).items()})
    assert list(misspelt()) == []
    settings = Settings.from_environment()
    assert [settings.database_url, settings.broker_url] == list(SECRETS.values())
    assert settings.max_stored_bytes == 50_000_000_000


def test_every_setting_that_the_chart_or_its_manual_names_exists(monkeypatch):
    files = [ROOT / "docs/containers.md", *(path for path in (ROOT / "docker/chart").rglob("*") if path.is_file())]
    names = {name for path in files for name in re.findall(r"OPENSTOPE_[A-Z_]+", path.read_text())}
    monkeypatch.setattr(os, "environ", dict.fromkeys(names, ""))
    assert names and list(misspelt()) == []


def test_pods_are_confined(objects):
    user = re.search(r"^USER (\d+)", (ROOT / "docker/Dockerfile").read_text(), re.MULTILINE)[1]
    for pod in pods(objects).values():
        (container,) = pod["containers"]
        assert pod["securityContext"]["runAsUser"] == int(user)
        assert not (pod["automountServiceAccountToken"] or pod["enableServiceLinks"])
        assert container["securityContext"]["readOnlyRootFilesystem"]
        assert [each["mountPath"] for each in container["volumeMounts"] if not each.get("readOnly")] == ["/tmp"]


def test_only_the_migration_is_a_hook(objects):
    hooks = {name: each["metadata"].get("annotations", {}).get("helm.sh/hook") for name, each in objects.items()}
    assert {name: hook for name, hook in hooks.items() if hook} == {"Job/mine-migrate": "pre-install,pre-upgrade"}


def test_the_service_selects_only_the_api(objects):
    wanted = objects["Service/mine-api"]["spec"]["selector"].items()
    templates = {name: each["spec"]["template"] for name, each in objects.items() if "template" in each["spec"]}
    assert [name for name, pod in templates.items() if wanted <= pod["metadata"]["labels"].items()] == [
        "Deployment/mine-api"
    ]


def test_probes_are_composes(objects):
    compose = yaml.safe_load((ROOT / "docker/compose.yaml").read_text())["services"]
    api, worker = (pods(objects)[part]["containers"][0] for part in ("api", "worker"))
    for probe in "startupProbe", "readinessProbe", "livenessProbe":
        assert (
            f":{api['ports'][0]['containerPort']}{api[probe]['httpGet']['path']}'"
            in compose["api"]["healthcheck"]["test"][-1]
        )
    assert worker["readinessProbe"]["exec"]["command"] == compose["worker"]["healthcheck"]["test"][1:]


@pytest.mark.parametrize("given", [{}, {"drain_seconds": 0, "stop_seconds": 90.5}, {"drain_seconds": 40}])
def test_the_api_has_time_to_stop(given):
    pod = pods(render(settings={f"OPENSTOPE_{name.upper()}": value for name, value in given.items()}))["api"]
    settings = Settings(**given)
    assert 0 <= pod["terminationGracePeriodSeconds"] - (settings.drain_seconds + settings.stop_seconds + 5) < 1


@pytest.mark.parametrize("prefix", ["", "/stopes"])
def test_the_ingress_passes_every_route_but_the_metrics(prefix):
    (rule,) = render(settings={"OPENSTOPE_PATH_PREFIX": prefix})["Ingress/mine-api"]["spec"]["rules"]

    def passes(path):
        return any(
            path == each["path"] or (each["pathType"] == "Prefix" and path.startswith(each["path"] + "/"))
            for each in rule["http"]["paths"]
        )

    routes = ["/v1/yet-to-come", *(route.rule for route in unconnected_app().url_map.iter_rules())]
    assert [route for route in routes if not passes(prefix + route)] == ["/metrics"]


def test_workers_scale_on_figures_that_the_api_gives(api):
    objects = render(worker={"slots": 3})
    scaled, figures = objects["ScaledObject/mine-worker"]["spec"], api.get("/metrics").text
    assert "replicas" not in objects[f"Deployment/{scaled['scaleTargetRef']['name']}"]["spec"]
    modifiers = scaled["advanced"]["scalingModifiers"]
    assert modifiers["target"] == variables(pods(objects)["worker"])["OPENSTOPE_WORKER_SLOTS"] == "3"
    assert modifiers["formula"].split(" + ") == [trigger["name"] for trigger in scaled["triggers"]]
    for trigger in scaled["triggers"]:
        assert trigger["metadata"]["url"] == "http://mine-api.plan.svc/metrics"
        assert f"\n{trigger['metadata']['valueLocation']} 0.0\n" in figures


def test_it_needs_neither_keda_nor_an_ingress():
    objects = render(autoscaling={"enabled": False}, ingress={"enabled": False})
    assert set(objects) == {"Job/mine-migrate", "Deployment/mine-api", "Service/mine-api", "Deployment/mine-worker"}
    assert objects["Deployment/mine-worker"]["spec"]["replicas"] == 1


def test_placement_reaches_only_its_own_pods():
    placement = {"nodeSelector": {"pool": "solvers"}, "tolerations": [{"key": "spot", "operator": "Exists"}]}
    found = pods(render(worker=placement, imagePullSecrets=[{"name": "pull"}]))
    assert {name: found["worker"][name] for name in placement} == placement
    assert not found["api"].keys() & placement.keys()
    assert [pod["imagePullSecrets"] for pod in found.values()] == [[{"name": "pull"}]] * 3


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"image": ""}, "Set `image`"),
        ({"ingress": {"host": ""}}, "Set `ingress.host`"),
        ({"settings": {"OPENSTOPE_DATABASE_URL": "postgresql://db"}}, "read from the Secret"),
        ({"settings": {"OPENSTOPE_WORKER_SLOTS": 2}}, "Set `worker.slots`"),
        ({"autoscaling": {"minWorkers": 0}}, "minWorkers"),
        ({"autoscaling": {"minWorkers": 9}}, "more than"),
        ({"worker": {"replica": 2}}, "replica"),
    ],
)
def test_bad_values_are_refused(values, said):
    done = helm_template(**values)
    assert done.returncode and said in done.stderr
