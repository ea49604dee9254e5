"""The layouts, by the name that a request gives."""

from collections.abc import Mapping
from typing import Literal, get_args

from service.mine.layouts.boxes.layout import BoxesLayout
from service.mine.layouts.freeform.layout import FreeformLayout
from service.mine.layouts.panels.layout import PanelsLayout
from service.mine.layouts.protocol import Layout
from service.mine.layouts.slices.layout import SlicesLayout

LAYOUTS: Mapping[str, type[Layout]] = {
    "freeform": FreeformLayout,
    "boxes": BoxesLayout,
    "slices": SlicesLayout,
    "panels": PanelsLayout,
}
DEFAULT_LAYOUT = "freeform"

Method = Literal["auto", "published", "floating_stope", "ranked", "mvn", "topal_sens", "greedy"]
METHODS: tuple[str, ...] = get_args(Method)
