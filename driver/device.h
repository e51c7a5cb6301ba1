/* SPDX-License-Identifier: GPL-2.0-only */
/* One bound panel, and what the driver's files offer one another. */
#ifndef LCDVT_DEVICE_H
#define LCDVT_DEVICE_H

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mod_devicetable.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "core/bus/backpack.h"
#include "core/bus/lights.h"
#include "core/display/display.h"
#include "core/term/charlcd.h"
#include "core/term/vt.h"

#define LCDVT_MESSAGE_SIZE	256

enum lcdvt_on_shutdown { LCDVT_BLANK, LCDVT_KEEP, LCDVT_MESSAGE, LCDVT_ON_SHUTDOWN_CHOICES };

enum lcdvt_state { LCDVT_UNDETECTED, LCDVT_ACTIVE, LCDVT_SUSPENDED, LCDVT_GONE };

/* Which update a task waits for in lcdvt_worker_sync(): its value of syncs_requested. */
struct lcdvt_ticket {
	u64 number;
	pid_t task;
	bool repair;
};

#define LCDVT_NO_TICKET	((struct lcdvt_ticket){})

/**
 * struct lcdvt_device - a panel. Open files keep it after it is unbound
 * @kref: one for the binding and one for each open file
 * @dev: the platform, I2C or SPI device. Not for use once @state is LCDVT_GONE
 * @panel: its description, fixed from registration on
 * @info: the same for userspace
 * @misc: /dev/lcdN
 * @name: "lcdN"
 * @number: N
 * @has_nodes: those three are in use
 * @greeting: what the tree says to start with, or NULL
 * @detect: for a panel that gets its node only once it is there: return 0 if it is
 * @detect_work: does that from time to time
 * @panic: tells of a kernel panic
 * @halted: its place among the panels that have been shut down
 * @term_lock: never held over a wait, so that the bus stalls no writer
 * @state: only while this is LCDVT_ACTIVE is @work queued
 * @term: the terminal
 * @charlcd: the protocol state of /dev/lcd
 * @on_shutdown: what the glass is left with
 * @shutdown_message: the text for LCDVT_MESSAGE
 * @display_due: a copy of lcdvt_display_due(), for writers to schedule by
 * @throttled_until: the same of lcdvt_display_throttled_until()
 * @wants_repair: the next update is to be a repair
 * @syncs_requested: counts the callers who have asked to wait for the glass
 * @syncs_started: @syncs_requested, as the last update began
 * @syncs_completed: the same, once it has ended
 * @result: of the last update
 * @changed: for those who wait for it, or for a held frame
 * @work: brings the glass up to date
 * @bus_lock: taken before @term_lock
 * @display: the panel's shadow and bus
 * @gpios: by &enum lcdvt_pin; NULL where not wired
 * @fast_lines: a bit for each of them that can be set without sleeping
 * @slow_lines: a bit for each of the others
 * @single_ended_lines: a bit for each that is an open drain or source
 * @backlight: a backlight device, or NULL
 * @leds: those that the backlight is made of
 * @led_count: how many they are
 * @light: the module's own chip, if lcdvt drives it
 * @supply: a regulator, or NULL
 * @powered: @supply is enabled
 * @expander_failed: @gpios are an expander's, which did not answer when last asked
 * @expander_can_read: its lines can be read
 * @expander_can_input: they can be made inputs
 * @backpack: on I2C, the bus and, if there is one, the expander
 */
struct lcdvt_device {
	struct kref kref;
	struct device *dev;
	struct lcdvt_panel panel;
	struct lcdvt_info info;
	struct miscdevice misc;
	char name[16];
	int number;
	bool has_nodes;
	const char *greeting;
	int (*detect)(struct lcdvt_device *lcd);
	struct delayed_work detect_work;
	struct notifier_block panic;
	struct list_head halted;

	struct mutex term_lock;	/* guards the fields up to bus_lock */
	enum lcdvt_state state;
	struct lcdvt_term term;
	struct lcdvt_charlcd charlcd;
	enum lcdvt_on_shutdown on_shutdown;
	char shutdown_message[LCDVT_MESSAGE_SIZE];
	u64 display_due;
	u64 throttled_until;
	bool wants_repair;
	u64 syncs_requested;
	u64 syncs_started;
	u64 syncs_completed;
	int result;
	wait_queue_head_t changed;
	struct delayed_work work;

	struct mutex bus_lock;	/* guards the rest */
	struct lcdvt_display *display;
	struct gpio_desc *gpios[LCDVT_PINS];
	u32 fast_lines;
	u32 slow_lines;
	u32 single_ended_lines;
	struct backlight_device *backlight;
	struct led_classdev **leds;
	unsigned int led_count;
	struct lcdvt_light light;
	struct regulator *supply;
	bool powered;
	bool expander_failed;
	bool expander_can_read;
	bool expander_can_input;
	struct lcdvt_backpack backpack;
};

/* An open /dev/lcdN or /dev/lcd. The panel's term_lock guards it. */
struct lcdvt_file {
	struct lcdvt_device *lcd;
	bool legacy;
	struct lcdvt_ticket interrupted;	/* a wait that a signal ended; a write clears it */
	struct lcdvt_writer vt;
	struct lcdvt_charlcd_parser charlcd;
	size_t text_length;
	char text[LCDVT_MAX_TEXT];
};

/* Check a repair interval or an idle time. A value under 100 was probably meant as seconds. */
static inline bool lcdvt_is_interval(u32 ms)
{
	return !ms || (ms >= 100 && ms <= 24 * 60 * 60 * MSEC_PER_SEC);
}

/* device.c */
struct lcdvt_device *devm_lcdvt_device_alloc(struct device *dev);
void lcdvt_device_put(struct lcdvt_device *lcd);

/* lifecycle.c. A bus's probe creates a panel, adds its wiring, and registers it. */
struct lcdvt_device *lcdvt_device_create(struct device *dev, const char *name);
int lcdvt_device_check(struct lcdvt_device *lcd);
int lcdvt_device_register(struct lcdvt_device *lcd, const struct lcdvt_io *io, void *host);
void lcdvt_device_shutdown(struct device *dev);
extern const struct dev_pm_ops lcdvt_pm_ops;

/* properties.c */
extern const char *const lcdvt_on_shutdown_names[LCDVT_ON_SHUTDOWN_CHOICES];
int lcdvt_read_properties(struct lcdvt_device *lcd, const char *name);
int lcdvt_read_board(struct device *dev, struct lcdvt_board *board);
int lcdvt_read_interval(struct device *dev, const char *property, u32 *ms);
int lcdvt_read_long_lines(struct device *dev, int *mode);
int lcdvt_read_greeting(struct device *dev, const char **text);
int lcdvt_read_label(struct lcdvt_device *lcd);

/* pins.c */
int lcdvt_pins_request(struct lcdvt_device *lcd, const char *name, enum lcdvt_pin first,
		       unsigned int count);
void lcdvt_pins_set_fast(const struct lcdvt_device *lcd, u32 mask, u32 levels);
int lcdvt_pins_set(void *host, u32 mask, u32 levels);

/* light.c */
int lcdvt_light_request(struct lcdvt_device *lcd);
int lcdvt_light_switch(struct lcdvt_device *lcd, bool lit);
int lcdvt_light_add(struct lcdvt_device *lcd);

/* leds.c */
int lcdvt_leds_request(struct lcdvt_device *lcd);
int lcdvt_leds_set(struct lcdvt_device *lcd, bool lit);

/* colour.c */
int lcdvt_colour_add(struct lcdvt_device *lcd, unsigned int channels);

/* worker.c */
int lcdvt_workqueue_create(void);
void lcdvt_workqueue_destroy(void);
u64 lcdvt_now(void *host);
void lcdvt_wait(void *host, u32 ns);
void lcdvt_worker_init(struct lcdvt_device *lcd);
int lcdvt_lock_term(struct lcdvt_device *lcd);
void lcdvt_unlock_changed_term(struct lcdvt_device *lcd);
int lcdvt_worker_sync(struct lcdvt_device *lcd, struct lcdvt_ticket *interrupted, bool repair);
void lcdvt_worker_set_repair_interval(struct lcdvt_device *lcd, u32 ms);
void lcdvt_worker_stop(struct lcdvt_device *lcd, enum lcdvt_state state);
void lcdvt_worker_start(struct lcdvt_device *lcd);

/* nodes.c */
int lcdvt_nodes_add(struct lcdvt_device *lcd);
void lcdvt_nodes_remove(struct lcdvt_device *lcd);

/* chardev.c */
extern const struct file_operations lcdvt_fops;
int lcdvt_file_open(struct file *filp, struct lcdvt_device *lcd, bool legacy);
int lcdvt_file_release(struct inode *inode, struct file *filp);
ssize_t lcdvt_file_write(struct kiocb *iocb, struct iov_iter *from);
int lcdvt_file_fsync(struct file *filp, loff_t start, loff_t end, int datasync);

/* ioctl.c */
long lcdvt_ioctl(struct file *filp, unsigned int cmd, unsigned long arg);
int lcdvt_change(struct lcdvt_device *lcd, struct lcdvt_ticket *interrupted, unsigned int cmd,
		 void *argument);

/* legacy.c */
extern bool lcdvt_claim_hd44780;
void lcdvt_legacy_move_to(struct lcdvt_device *lcd);

/* sysfs.c */
extern const struct attribute_group *lcdvt_groups[];

/* panic.c */
int lcdvt_panic_add(struct lcdvt_device *lcd);

/* halt.c */
void lcdvt_halt_hold_resources(struct lcdvt_device *lcd);
int lcdvt_halt_register(void);
void lcdvt_halt_unregister(void);

/* platform.c, i2c.c and spi.c */
extern const struct of_device_id lcdvt_of_match[];
int lcdvt_platform_register(void);
void lcdvt_platform_unregister(void);
int lcdvt_i2c_register(void);
void lcdvt_i2c_unregister(void);

/* describe.c. A device named LCDVT_UNDESCRIBED is probed only once it has properties. */
#define LCDVT_UNDESCRIBED	"lcdvt"
struct i2c_client;
bool lcdvt_awaits_description(struct i2c_client *client);
extern const struct attribute_group *lcdvt_describe_groups[];

int lcdvt_spi_register(void);
void lcdvt_spi_unregister(void);

#endif
