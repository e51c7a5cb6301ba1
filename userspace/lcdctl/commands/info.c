// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl info */

#include "commands.h"
#include "render/listing.h"
#include "targets/target.h"

static void describe_panel(struct facts *facts, const struct lcdvt_info *info)
{
	facts_text(facts, "model", info->model);
	if (*info->label)
		facts_text(facts, "label", info->label);
	else
		facts_none(facts, "label");
	facts_number(facts, "columns", info->columns);
	facts_number(facts, "rows", info->rows);
	facts_text(facts, "rom", info->rom);
	facts_number(facts, "controllers", info->controllers);
	facts_number(facts, "glyph_width", info->glyph_width);
	facts_number(facts, "glyph_height", info->glyph_height);
	facts_number(facts, "glyph_slots", info->glyph_slots);
	facts_number(facts, "max_glyphs", info->max_glyphs);
	facts_number(facts, "max_contrast", info->max_contrast);
	facts_flag(facts, "read_back", info->flags & LCDVT_INFO_READ_BACK);
}

static int describe(struct target *target, const struct options *options)
{
	const struct lcdvt_info *info = &target->info;
	struct facts facts = { .json = options->value[OPTION_JSON] };
	bool has_backlight = info->flags & LCDVT_INFO_BACKLIGHT;
	struct lcdvt_level backlight = {}, contrast = {};
	struct lcdvt_cursor cursor = {};
	int status;

	status = target_request(target, LCDVT_GET_CURSOR, &cursor, "get the cursor");
	if (!status && has_backlight)
		status = target_request(target, LCDVT_GET_BACKLIGHT, &backlight,
					"get the backlight");
	if (!status && info->max_contrast)
		status = target_request(target, LCDVT_GET_CONTRAST, &contrast, "get the contrast");
	if (status)
		return status;

	facts_text(&facts, "target", option_name(options->target));
	describe_panel(&facts, info);
	if (has_backlight)
		facts_flag(&facts, "backlight", backlight.value);
	else
		facts_none(&facts, "backlight");
	if (info->max_contrast)
		facts_number(&facts, "contrast", contrast.value);
	else
		facts_none(&facts, "contrast");
	facts_number(&facts, "cursor_row", cursor.row + 1);
	facts_number(&facts, "cursor_column", cursor.column + 1);
	facts_flag(&facts, "cursor_visible", cursor.flags & LCDVT_CURSOR_VISIBLE);
	if (target->ops->describe)
		target->ops->describe(target, &facts);
	facts_end(&facts);
	return 0;
}

int command_info(const struct options *options)
{
	struct target *target;

	return target_open(&target, options, TARGET_LOOK) ?:
	       target_close(target, describe(target, options));
}
