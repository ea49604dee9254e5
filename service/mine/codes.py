"""Every code that a fault, a warning or a failed job can have. The spec and docs/codes.md are made from these."""

from collections.abc import Mapping
from typing import Literal

FaultCode = Literal[
    "required",
    "unknown_field",
    "invalid_value",
    "out_of_range",
    "unknown_column",
    "not_found",
    "conflict",
    "too_large",
    "invalid_file",
]

FAULTS: Mapping[FaultCode, str] = {
    "required": "A field that is needed was left out, or is null.",
    "unknown_field": "There is no such field here. It may be misspelt, or belong to another layout.",
    "invalid_value": "The value is of the wrong type or form.",
    "out_of_range": "The number is outside the field's limits.",
    "unknown_column": "The model or the file has no such column.",
    "not_found": "There is no model, file of solids, job or activity with this id.",
    "conflict": "The value cannot go with another field, or with the model.",
    "too_large": "The request passes a limit on size, time or memory.",
    "invalid_file": "The file cannot be read, or what it holds cannot be used.",
}

JOB_ERRORS = {
    "invalid_job": "The job has a fault that shows only once the blocks are valued, or required work cannot fit.",
    "no_layout": "The job had to end before the model was read and valued.",
    "no_schedule": "The search ended before it found room for a schedule's required work, though there may be some.",
    "memory_limit": "The job passed the memory ceiling before it had a stope.",
    "attempts_exhausted": "The job's worker or its solve was killed too many times.",
    "solver_crashed": "The solver crashed. This is a bug.",
    "invalid_layout": "The optimiser's layout failed the independent check. This is a bug.",
}

_READING_A_MODEL = {
    "encoding_assumed": "The file is not UTF-8, so its code page was guessed.",
    "decimal_assumed": "A point that could mark thousands was taken as a decimal point.",
    "sheet_assumed": "The workbook has several sheets, and one was chosen.",
    "element_assumed": "The OMF project has several models, and one was chosen.",
    "cell_order_assumed": "The order of the cells was assumed, in OMF or in a file of values alone.",
    "units_kept": "The file's lengths are not in metres, and were not converted.",
    "option_ignored": "A reading option does not apply to this file.",
    "rows_skipped": "Titles, units or comments were not taken as data.",
    "records_wrapped": "A GSLIB record was taken to be as many values as there are names, whatever the lines.",
    "realisations": "The file holds several realisations of the grid. Each became a column.",
    "column_assumed": "It was not certain which column is a coordinate or a size.",
    "column_renamed": "Two columns had one name, so one was renamed.",
    "column_dropped": "A column of lists, colours or bytes was left out.",
    "column_is_text": "A column with numbers in it was read as text, because of the line given.",
    "nulls_read": "Some entries were read as nulls.",
    "seam_assumed": "The file was read as a seam, whose cells each have their own floor and roof.",
    "seam_suspected": "The file was read as blocks, but its rows or its columns suggest a seam.",
    "seam_doubtful": "A seam's thickness is unlikely, or its columns disagree.",
    "seam_absent": "Some rows of a seam have no thickness or no elevation, and gave no cell.",
    "model_tilted": "A tilted model was shared out over upright blocks.",
    "columns_blended": "How each column of a tilted model was shared out.",
    "sentinel_null": "A number such as −99 was taken as null.",
    "sentinel_kept": "A number such as −99 was kept as a value, though it may mark a null.",
    "sentinel_blended": "Negative grades that look like averages with −99 were kept.",
    "default_kept": "A Vulcan default was kept as a value, though it may mark a null.",
    "block_size_inferred": "The block size is from the centroids' spacing, or the parent size from the cells.",
    "size_unrounded": "A size such as 3.333 was taken as a rounding, here of a third of 10.",
    "coordinates_rounded": "Cells were moved onto the grid, by the distance given.",
    "coordinates_coarse": "The coordinates have too few digits to place the cells exactly.",
    "centroids_assumed": "Coordinates that could be corners were taken as centroids.",
    "corners_assumed": "The sub-cells fit together only if their coordinates are corners.",
    "lengths_assumed": "Coordinates that could be block indices were taken as lengths.",
    "shape_assumed": "Three numbers in the title were taken as the grid's shape.",
    "origin_assumed": "The file does not say where its grid stands, so an origin was assumed.",
    "index_base_assumed": "It was not certain whether the indices start at 0 or at 1.",
    "rotation_inferred": (
        "The cells lie on a turned grid. Points fix a bearing only to within a right angle, so the one nearest north "
        "was taken, unless sizes, indices or an origin say otherwise."
    ),
    "rotation_assumed": "The axis or the sense of a stated angle was assumed, or that coordinates are turned already.",
    "rows_apart": "The rows named lie well away from the rest, and were kept.",
    "blocks_sparse": "Rows that seldom touch were taken as blocks, and not as samples.",
    "cells_straddle": "The cells named cross the faces of their parent blocks.",
    "overlaps_unchecked": "The sub-cells are too many or too irregular to check for overlaps.",
    "several_vein_sets": "In a preview: the ore lies in veins of several strikes or dips.",
}

_READING_SOLIDS = {
    "entities_unread": "Some of the drawing gave no face, and was left out. The layers are named.",
    "smoothing_ignored": "A smoothed mesh was read as its plain faces.",
    "solids_mended": "Some solids had to be closed, or their faces turned.",
    "solids_overlap": "Some solids overlap each other.",
    "coarse_coordinates": "The file's coordinates were rounded by enough to move its faces.",
}

_VALUING_ROCK = {
    "null_values": "Cells with a null in a column that values them count as absent.",
    "null_grades": "Cells with no grade in a reported column count as grade 0 in its averages.",
    "negative_grades": "Some grades are negative, and were used as they are.",
    "grade_above_100": "A grade in % goes above 100, so its unit may be wrong.",
    "grades_unknown": "Grades are averaged by tonnes, and the job has no density.",
    "null_density": "Some cells have a null or negative density.",
    "zero_density": "Cells with a density of 0 are void, and cost nothing to mine.",
    "density_unlikely": "A density is unlike any rock's in the job's unit of length.",
    "barren_unused": "No cell holds a value that is to count as barren.",
    "elevations_unused": "A cost or a recovery changes only at elevations outside the model.",
    "depletion_unused": "The mined-out solids enter no cell of the model.",
    "depletion_overlaps": "Some mined-out solids could not be joined, so an overlap between them may count twice.",
    "class_unused": "No cell holds a value of one of the reserve's classes.",
    "realisations_differ": "Cells that are null in only some realisations count as null in all.",
    "base_value_unknown": "The layout holds absent rock that the base economics forbid, so it has no `base_value`.",
    "absent_as_waste": "Stopes hold rock that the model leaves out. Its share and its cost are given.",
    "absent_forbidden": "Rock that the model leaves out may not be mined. What that may cost is given.",
    "solids_outside_model": "Some compared solids reach outside the model.",
    "solids_in_absent_rock": "Some compared solids hold absent rock, which the job itself may not mine.",
}

_READING_A_DESIGN = {
    "size_rounded": "A size was rounded to whole blocks or steps, to its safe side.",
    "offset_below_step": "`continuity.max_offset` is less than one step, so it allows no offset at all.",
    "levels_rounded": "Floors were moved to the faces of blocks.",
    "pillar_widened": "The pillar was widened, so that no rock dilutes two stopes.",
    "bases_sampled": "Only some bases of the levels were tried, and the bound holds for those.",
    "grid_aligned": "The grid missed the model's blocks only by its rounding, and was put on them.",
    "outside_grid": "Some of the model lies outside the job's grid.",
    "shape_ignored": "Slices run through the whole model, so the grid's shape was not used.",
    "pictures_coarsened": "Pictures and tables of blocks use larger blocks, to fit in memory.",
    "strike_mismatch": "The ore runs well away from the grid's y axis.",
    "exclusion_unused": "An excluded zone misses the model.",
    "threads_reduced": "The worker has fewer threads than were asked for.",
}

_THE_LAYOUT = {
    "nothing_worth_mining": "No stope pays. The warning says which rule is to blame, if it can.",
    "no_layout_found": "The search ended before it found a stope, though one may pay.",
    "weak_bound": "The problem is too fine for a close bound. A coarser grid would give one.",
    "grazes_heavy_loss": "Stopes graze rock of a very heavy loss by too little to measure, so a gap remains.",
    "stopes_above_model": "Stopes rise above the model's top, where there may be no rock.",
    "stopes_beyond_surface": "Stopes lie beyond the edge of a surface, where it keeps nothing out.",
    "stopes_in_voids": "Over a quarter of some stopes is already mined out.",
    "stopes_too_close": "Slices in neighbouring sections or levels neither overlap nor stand a pillar's width apart.",
    "pillar_undercut": "A rib, or a pillar between two slices, stands on a stope of the level below.",
    "rooms_disconnected": "The rooms that pay fall into groups with no way between them.",
    "development_underpriced": "The drives and crosscuts, as laid out, cost much more than the optimiser paid.",
    "stope_exceeds_max_size": "A freeform stope winds on diagonally beyond the maximum size.",
    "stopes_meet_along_edge": "Two freeform stopes meet along an edge, with no pillar between them.",
    "touching_stopes_exceed_radius": "Boxes that touch pass the largest hydraulic radius together.",
}

_A_SCHEDULE = {
    "capacity_unused": "No activity uses a resource that has a capacity. Its name may be misspelt.",
    "capacity_unlimited": "Activities use a resource that has no capacity, so it has no limit.",
    "beyond_horizon": "The activities named could not end within the horizon, whatever the capacities.",
    "over_capacity": "The activities named use more in a period than there ever is.",
    "no_development": "The job has no access, so the rates of development were not used.",
    "no_neighbours": "No stopes, or none on different levels, are within reach of each other, so none waits.",
    "fill_not_scheduled": "There is no rate for fill, so nothing waits for it.",
    "stopes_left_out": "Some stopes are not mined in this schedule.",
    "nothing_scheduled": "No work pays, or none that does was found in time.",
}

WARNINGS_BY_STAGE = {
    "Reading a block model": _READING_A_MODEL,
    "Reading solids": _READING_SOLIDS,
    "Valuing rock": _VALUING_ROCK,
    "Reading a design": _READING_A_DESIGN,
    "The layout": _THE_LAYOUT,
    "A schedule": _A_SCHEDULE,
}
WARNINGS = {code: meaning for stage in WARNINGS_BY_STAGE.values() for code, meaning in stage.items()}
