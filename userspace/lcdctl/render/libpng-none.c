// SPDX-License-Identifier: GPL-2.0-only
/* Stubs that make --image fail with advice, for a build without libpng. */

#include "picture.h"
#include "report.h"

int picture_check_support(void)
{
	report("--image needs libpng, and this lcdctl was built without it");
	return fail("run \"sudo apt install libpng-dev pkg-config\", then \"make lcdctl\" again");
}

int picture_write(FILE *file, const struct picture *picture)
{
	return picture_check_support();
}
