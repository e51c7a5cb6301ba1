// SPDX-License-Identifier: GPL-2.0-only
/* The last question, and all that follows it: the files, the group, the driver, the service. */

#include <grp.h>

#include "ask.h"
#include "setup.h"

#define GROUP	"lcd"
#define SERVICE	"lcdvt-status"

/**
 * struct ending - what is left to do
 * @panel: what has been learnt
 * @system: the kind that can give @panel to the driver at each boot, or NULL
 * @plan: the files
 * @user: who is not in the group yet, or NULL
 * @saves: @plan is to be carried out
 * @joins: @user is to be added
 * @shows_status: the service is to be enabled
 */
struct ending {
	struct boot_panel panel;
	const struct boot_system *system;
	struct plan plan;
	const char *user;
	bool saves;
	bool joins;
	bool shows_status;
};

static int make_plan(const struct setup *setup, struct ending *ending)
{
	const struct boot_panel *panel = &ending->panel;

	if (!*panel->line && panel->needs_line)
		return fail("the plate needs lcdvt's overlays, which cannot describe it here");
	/* Only a line can go into another system's file, or be of use before the module is. */
	if (!*panel->line && (setup->config || (!setup->is_blind && !setup_load_module())))
		return 0;
	return boot_plan(&ending->plan, panel, &ending->system);
}

static const char *user_outside_group(void)
{
	const struct group *group = getgrnam(GROUP);
	const char *user = getenv("SUDO_USER");

	if (!group || !user || !strcmp(user, "root") || group_lists_user(group, user))
		return NULL;
	return user;
}

static bool may_offer_status(const struct setup *setup)
{
	return !setup->status->given && !setup->is_blind && system_has("/run/systemd/system") &&
	       (system_has("/usr/local/lib/systemd/system/" SERVICE ".service") ||
		system_has("/lib/systemd/system/" SERVICE ".service")) &&
	       !system_has("/etc/systemd/system/multi-user.target.wants/" SERVICE ".service");
}

/* One question, for all that the options have left open. */
static int ask_last(const struct setup *setup, struct ending *ending, bool changes)
{
	bool asks_save = changes && !setup->save->given;
	bool asks_join = ending->user && !setup->join->given;
	bool offers = ending->system && may_offer_status(setup), agreed = false;
	int status;

	ending->saves = changes && setup->save->value;
	ending->joins = ending->user && setup->join->value;
	ending->shows_status = setup->status->value && !setup->is_blind;
	if (!asks_save && !asks_join)
		return 0;

	puts("If you say y, setup will:");
	for_each_change(edit, &ending->plan)
		if (asks_save)
			printf("  %s %s%s\n", edit->old ? "change" : "write", edit->path,
			       edit->old ? ", and keep a copy of the old file" : "");
	if (asks_join)
		printf("  add %s to the group " GROUP ", so that the panel needs no sudo\n",
		       ending->user);
	if (offers)
		puts("If you say s, it will also start a status screen, which shows this\n"
		     "computer's address, its load and the time, now and after each boot.");
	status = ask_leave_or_more(&agreed, offers ? &ending->shows_status : NULL, "Go ahead?");
	ending->saves |= asks_save && agreed;
	ending->joins |= asks_join && agreed;
	return status;
}

/* It stays there as this run ends, unless the driver's greeting replaces it. */
static int leave_text(struct setup *setup)
{
	int status = 0;

	if (!setup->is_blind && !setup->is_plate)
		status = setup_show(setup, 0, 0, NULL, "All set");
	setup_let_go(setup);
	return status;
}

static int join_group(const char *user)
{
	if (system_run((const char *[]){ "usermod", "-aG", GROUP, "--", user, NULL }))
		return 0;
	return fail("could not add %s to the group " GROUP, user);
}

static int start_status(void)
{
	if (!system_run((const char *[]){ "systemctl", "-q", "enable", "--now", SERVICE, NULL }))
		return fail("could not start " SERVICE);
	puts("The status screen is on. \"sudo systemctl disable --now " SERVICE "\" ends it.");
	return 0;
}

/* A new member of the group is one only from the next login. */
static void print_advice(const struct setup *setup, const struct ending *ending)
{
	printf("The panel is %s now. Try:\n\n  sudo lcdctl ", setup->node);
	if (strcmp(setup->node, "/dev/lcd0"))
		printf("--device %s ", setup->node);
	printf("%s Hello\n\n", ending->shows_status ? "notify" : "write");
	if (ending->joins)
		printf("After your next login, \"echo Hello >%s\" works without sudo.\n",
		       setup->node);
}

static int carry_out(struct setup *setup, struct ending *ending)
{
	bool changes = plan_next_change(&ending->plan, ending->plan.files), bound = false;
	int status;

	if (!changes)
		puts("That is saved already.");
	status = ask_last(setup, ending, changes);
	if (!status && ending->saves)
		status = plan_commit(&ending->plan);
	if (!status && ending->saves && ending->system->check)
		status = ending->system->check(&ending->panel);
	status = status ?: leave_text(setup);
	if (status || setup->is_blind)
		return status;

	status = (ending->joins ? join_group(ending->user) : 0) ?:
		 setup_bind(setup, &ending->panel, &bound) ?:
		 ending->shows_status ? start_status() : 0;
	if (bound)
		print_advice(setup, ending);
	if (!status && ending->saves)
		status = plan_check_lasting(&ending->plan);
	if (changes && !ending->saves)
		puts("Nothing is saved: after a reboot, the system will be as it was.");
	else if (!status && !bound)
		puts("Reboot, and the driver will have the panel with these settings.");
	return status;
}

/* The bus and i2c-dev, which setup may have switched on, must be there after a reboot too. */
static int keep_bus_on(const struct setup *setup, struct ending *ending)
{
	int status = boot_plan_without_driver(&ending->plan, &ending->panel);

	if (status || !plan_next_change(&ending->plan, ending->plan.files))
		return status;
	ending->user = NULL;
	puts("lcdctl can drive it, if the I2C bus and i2c-dev are switched on at each boot.");
	status = ask_last(setup, ending, true);
	if (status || !ending->saves)
		return status;
	return plan_commit(&ending->plan) ?: plan_check_lasting(&ending->plan);
}

static int do_without_driver(struct setup *setup, struct ending *ending)
{
	int status = leave_text(setup);

	if (status)
		return status;
	puts("\nSetup cannot give this panel to the driver.");
	if (!setup->is_blind && !setup->config)
		status = keep_bus_on(setup, ending);
	puts("With this line, which you can also put in ~/.profile, lcdctl drives the panel:");
	setup_print_options(setup);
	if (!status && setup->save->value && !ending->plan.count)
		return fail("so there is nothing to save");
	return status;
}

int setup_finish(struct setup *setup)
{
	static struct ending ending;
	int status = setup_summarise(setup, &ending.panel);

	if (status)
		return status;
	if (setup->may_be_backpack)
		puts("\nMost backpacks pull SDA and SCL up to their own 5 V, and a Pi's pins are\n"
		     "made for 3.3 V. If you have done nothing about that, see \"Wire it\" in the\n"
		     "manual's page getting-started.md.");
	status = make_plan(setup, &ending);
	ending.user = setup->is_blind ? NULL : user_outside_group();
	if (!status)
		status = ending.system ? carry_out(setup, &ending) :
					 do_without_driver(setup, &ending);
	plan_discard(&ending.plan);
	return status;
}
