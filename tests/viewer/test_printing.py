"""The report on paper."""

import re

import numpy as np
import pytest

from tests.mine.models import model_of
from tests.support.reports import report_of

PRINTED_WIDTH = 680  # Pixels in A4, less its margins.


def test_a_report_with_many_grades_fits_a4(page):
    grades = {f"GRADE_{n}": np.full((2, 1, 1), 10.0 ** (n % 5 - 2)) for n in range(14)}
    request = {
        "economics": {"kind": "block_value", "column": "v", "density": {"default": 3}},
        "design": {"layout": "boxes", "min_size": [100] * 3, "max_size": [100] * 3},
        "report": {"grades": list(grades)},
        "units": {"length": "m", "currency": "USD", "grades": dict.fromkeys(grades, "g/t")},
    }
    page.set_content(report_of(model_of(np.full((2, 1, 1), 5e10), (100, 100, 100), **grades), request))
    page.set_viewport_size({"width": PRINTED_WIDTH, "height": 1000})
    page.emulate_media(media="print")
    assert page.evaluate("document.documentElement.scrollWidth") <= PRINTED_WIDTH
    assert page.get_by_role("columnheader", name="GRADE_13 metal").count() == 5
    sheets = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", page.pdf(prefer_css_page_size=True))
    assert np.unique(np.array(sheets, float), axis=0).ravel() == pytest.approx([595, 842], abs=1)
