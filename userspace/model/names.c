// SPDX-License-Identifier: GPL-2.0-only

#include "spec.h"

const char *const model_controller_names[MODEL_CONTROLLERS] = {
	[MODEL_HD44780] = "hd44780u",
	[MODEL_RW1063] = "rw1063",
	[MODEL_WS0010] = "ws0010",
	[MODEL_HD66717] = "hd66717",
	[MODEL_AIP31068] = "aip31068",
	[MODEL_ST7032] = "st7032",
	[MODEL_ST7036] = "st7036",
	[MODEL_US2066] = "us2066",
};

const char *const model_rom_names[MODEL_ROMS] = {
	[MODEL_ROM_A00] = "a00",
	[MODEL_ROM_A02] = "a02",
	[MODEL_ROM_EUROPEAN] = "european",
	[MODEL_ROM_CYRILLIC] = "cyrillic",
	[MODEL_ROM_ST7036] = "st7036",
	[MODEL_ROM_US2066_A] = "us2066-a",
	[MODEL_ROM_US2066_B] = "us2066-b",
	[MODEL_ROM_US2066_C] = "us2066-c",
};

/* Return the index of @name in @names, or @count if it is not there. */
static unsigned int find_name(const char *const *names, unsigned int count, const char *name)
{
	unsigned int i = 0;

	while (i < count && strcmp(names[i], name))
		i++;
	return i;
}

enum model_controller model_controller_find(const char *name)
{
	return find_name(model_controller_names, MODEL_CONTROLLERS, name);
}

enum model_rom model_rom_find(const char *name)
{
	return find_name(model_rom_names, MODEL_ROMS, name);
}
