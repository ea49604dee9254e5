"""Any supported file in, a block model out: bytes become a table, and the table becomes cells on a grid."""

from collections.abc import Collection
from contextlib import ExitStack
from dataclasses import replace
from typing import IO

import numpy as np

from service.formats.choosing.assign import NoCoordinates, assign_roles
from service.formats.choosing.listed import place_in_order
from service.formats.choosing.seams import HEIGHT, MIDDLE, as_a_seam
from service.formats.choosing.stacked import refuse_if_stacked, unstack
from service.formats.dialects.datamine import Datamine
from service.formats.dialects.gslib import Gslib
from service.formats.dialects.leapfrog import Leapfrog
from service.formats.dialects.micromine import Micromine
from service.formats.dialects.vulcan import Vulcan
from service.formats.parsing.columns import NAMELESS
from service.formats.parsing.delimited import read_delimited
from service.formats.parsing.foreign import refuse_other_than_a_model
from service.formats.parsing.nulls import mark_nulls
from service.formats.parsing.omf.project import SIGNATURE as OMF_1_SIGNATURE
from service.formats.parsing.omf.project import read_omf
from service.formats.parsing.omf.version_2 import INDEX as OMF_2_INDEX
from service.formats.parsing.parquet import read_parquet
from service.formats.parsing.unpack import FileFormat, unpack
from service.formats.parsing.xlsx import read_xlsx
from service.formats.placing.geometry import locate
from service.formats.placing.stated import place_stated
from service.formats.placing.tilted import TiltedGrid
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import Limits
from service.formats.shared.options import Options
from service.formats.shared.roles import Roles
from service.formats.shared.source import Source
from service.formats.shared.table import Table
from service.formats.upright.regridding import set_upright
from service.mine.model.block_model import BlockModel, Column, Reading
from service.mine.notice import Refusal

OMF = FileFormat("omf", read_omf, signature=OMF_1_SIGNATURE, zip_member=OMF_2_INDEX)
FILE_FORMATS = (
    FileFormat("parquet", read_parquet, signature=b"PAR1"),
    FileFormat("xlsx", read_xlsx, zip_member="xl/workbook.xml"),
    OMF,
)
TEXT = FileFormat("csv", read_delimited)  # Whatever bears the mark of no other format.

# At each step they are asked in this order.
DIALECTS = (Gslib, Leapfrog, Datamine, Micromine, Vulcan)


def read_model(stream: IO[bytes], name: str, options: Options, limits: Limits) -> Reading:
    """`stream` must be seekable. Raises Refusal, with the cause and the place."""
    source = Source(options, limits)
    try:
        return _read(stream, name, source)
    except Refusal as refusal:
        refusal.warnings = source.findings.warnings  # What was assumed on the way is often the cause.
        raise


def _read(stream: IO[bytes], name: str, source: Source) -> Reading:
    dialects = [dialect(source) for dialect in DIALECTS]

    with ExitStack() as scratch, np.errstate(all="ignore"):
        file, file_format = unpack(stream, name, FILE_FORMATS, TEXT, scratch, source, refuse_other_than_a_model)
        table = file_format.read(file, source, dialects)

    with np.errstate(all="ignore"):
        if table.stated:
            roles = Roles({})
            mark_nulls(table, roles.used, source)
            grid, cells = place_stated(table.stated, source)
        else:
            table = unstack(table, source, lambda first: _roles(first, Source(source.options, source.limits)))
            for dialect in dialects:
                dialect.complete_table(table)
            table = placed = as_a_seam(table, source)
            roles = _roles(table, source)
            if source.declared.rock_rows is not None:
                table = table.take(source.declared.rock_rows)
            mark_nulls(table, roles.used, source)
            try:
                grid, cells = locate(placed, roles, source, dialects)
            except Refusal as refusal:
                refuse_if_stacked(placed, roles, refusal)
                raise
        _warn_of_idle_options(file_format.name, isinstance(grid, TiltedGrid), source, bool(table.stated))
        columns = _attributes(table, roles.used)
        model = (
            set_upright(grid, cells, columns, source)
            if isinstance(grid, TiltedGrid)
            else BlockModel(grid, cells, columns)
        )

    return Reading(
        model,
        format=source.declared.format or file_format.name,
        warnings=source.findings.warnings,
        column_notes=table.notes,
        read_as=replace(
            source.read_as, columns={role: name for role, name in roles.columns.items() if name not in (MIDDLE, HEIGHT)}
        ),
    )


def _warn_of_idle_options(file_format: str, is_tilted: bool, source: Source, is_stated: bool) -> None:
    """A file that states its cells has already warned of the options for tables."""
    reasons = {} if is_tilted else dict.fromkeys(["upright_size", "blend"], "The model is not tilted")
    if not is_stated:
        reasons["element"] = "The file is not OMF"
        if file_format != "xlsx":
            reasons["sheet"] = "The file is not a workbook"
        if not source.declared.is_listed:
            reasons["cell_order"] = "The file places its own cells"
    for name, reason in reasons.items():
        if getattr(source.options, name):
            source.warn("option_ignored", f"{reason}, so `/options/{name}` was ignored.")


def _roles(table: Table, source: Source) -> Roles:
    try:
        return assign_roles(table, source)
    except NoCoordinates:
        if not place_in_order(table, source):
            raise
    return assign_roles(table, source)


def _attributes(table: Table, geometry: Collection[str]) -> dict[str, Column]:
    """The columns that describe the rock."""
    columns = {
        name: column
        for name, column in table.columns.items()
        if name not in geometry and not (name.startswith(NAMELESS) and np.isnan(column.data).all())
    }
    if not columns:
        raise bad_file("The file has coordinates but no other column: there is no value or grade to optimise.")
    return columns
