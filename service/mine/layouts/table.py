"""The layouts, by the name that a request gives."""

from collections.abc import Mapping

from service.mine.layouts.boxes.layout import BoxesLayout
from service.mine.layouts.freeform.layout import FreeformLayout
from service.mine.layouts.protocol import Layout
from service.mine.layouts.slices.layout import SlicesLayout

LAYOUTS: Mapping[str, type[Layout]] = {"freeform": FreeformLayout, "boxes": BoxesLayout, "slices": SlicesLayout}
DEFAULT_LAYOUT = "freeform"

METHODS = tuple(dict.fromkeys(method for layout in LAYOUTS.values() for method in layout.methods))
