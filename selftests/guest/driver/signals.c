// SPDX-License-Identifier: GPL-2.0-only
/* Nothing that a program waits for in the driver holds off a signal. */

#include <sched.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "../board/board.h"
#include "kselftest_harness.h"

#define MIB		(1024 * 1024)
#define SOON_NS		(100 * NSEC_PER_MSEC)

FIXTURE(lcd) {
	int fd;
};

FIXTURE_SETUP(lcd)
{
	self->fd = board_start("20x4", "dtoverlay=lcdvt,display_width=20,display_height=4");
}

FIXTURE_TEARDOWN(lcd) {}

static void ignore(int signal)
{
}

/* Have SIGALRM handled after @first_us, and then every @then_us. */
static void set_alarm(long first_us, long then_us, int flags)
{
	struct itimerval timer = { { 0, then_us }, { 0, first_us } };
	struct sigaction action = { .sa_handler = ignore, .sa_flags = flags };

	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &timer, NULL);
}

/* Every eight bytes repeat a character over the whole screen. */
static const char *costly_escapes(size_t size)
{
	char *text = malloc(size);

	for (size_t i = 0; i < size; i += 8)
		memcpy(text + i, "x\033[9999b", 8);
	return text;
}

TEST_F(lcd, a_handled_signal_ends_a_long_write_short)
{
	const char *text = costly_escapes(MIB);
	u64 start = now_ns();
	ssize_t written;

	set_alarm(10000, 0, SA_RESTART);
	written = write(self->fd, text, MIB);
	EXPECT_LT(now_ns() - start, SOON_NS);
	EXPECT_GT(written, 0);
	EXPECT_LT(written, MIB);
}

static pid_t start_long_write(int fd)
{
	const char *text = costly_escapes(4 * MIB);
	pid_t writer = fork();

	if (!writer)
		_exit(write(fd, text, 4 * MIB) == 4 * MIB);
	sleep_ms(10);
	return writer;
}

TEST_F(lcd, a_long_write_can_be_stopped)
{
	pid_t writer = start_long_write(self->fd);
	u64 start = now_ns();
	int status;

	kill(writer, SIGSTOP);
	waitpid(writer, &status, WUNTRACED);
	EXPECT_TRUE(WIFSTOPPED(status));
	EXPECT_LT(now_ns() - start, SOON_NS);
	kill(writer, SIGCONT);
	waitpid(writer, &status, 0);
	EXPECT_EQ(0, status);
}

TEST_F(lcd, a_long_write_does_not_hold_off_a_suspend)
{
	pid_t writer;
	int status;

	ASSERT_EQ(0, write_file("/sys/power/pm_freeze_timeout", "200"));
	writer = start_long_write(self->fd);
	board_suspend_and_resume();
	ASSERT_EQ(0, write_file("/sys/power/pm_freeze_timeout", "20000"));
	waitpid(writer, &status, 0);
	EXPECT_EQ(0, status);
}

TEST_F(lcd, waiting_redraws_share_a_repair_and_hold_off_no_signal)
{
	int i, status, gate[2], repairs = atoi(attribute("repairs"));
	u64 start;

	ASSERT_EQ(0, pipe(gate));
	for (i = 0; i < 100; i++) {
		if (!fork()) {
			close(gate[1]);
			_exit(read(gate[0], &status, 1) || ioctl(self->fd, LCDVT_REDRAW));
		}
	}
	sleep_ms(100);
	close(gate[1]);
	sleep_ms(1);

	put(self->fd, "behind them");
	start = now_ns();
	set_alarm(1000, 0, 0);
	EXPECT_EQ(-EINTR, errno_of(fsync(self->fd)));
	EXPECT_LT(now_ns() - start, SOON_NS);

	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
	EXPECT_STREQ("behind them|||", show(self->fd, ""));
	EXPECT_GE(atoi(attribute("repairs")), repairs + 1);
	EXPECT_LE(atoi(attribute("repairs")), repairs + 5);
}

TEST(a_stuck_bus_holds_off_no_signal)
{
	int fd = board_start("16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c");
	u64 start = now_ns();

	board_set_i2c(&(struct sim_i2c){ .stuck = true });
	put(fd, "late");
	set_alarm(1000, 0, 0);
	EXPECT_EQ(-EINTR, errno_of(fsync(fd)));
	EXPECT_LT(now_ns() - start, SOON_NS);
}

TEST(a_fast_timer_does_not_keep_fsync_from_ending)
{
	int fd = board_start("16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c");
	pid_t writer = fork();
	u64 start;

	for (int turn = 0; !writer && turn < 1000; turn++) {
		char text[16];

		sprintf(text, "\033[H%c\033[31b", 'a' + turn % 26);
		write_file("/dev/lcd0", text);
		sleep_ms(1);
	}
	if (!writer)
		_exit(0);
	sleep_ms(10);
	set_alarm(3000, 3000, SA_RESTART);
	start = now_ns();
	EXPECT_EQ(0, fsync(fd));
	EXPECT_LT(now_ns() - start, SOON_NS * slowness());
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);

	board_set_i2c(&(struct sim_i2c){ .stuck = true });
	put(fd, "\flate");
	EXPECT_EQ(-ETIMEDOUT, errno_of(fsync(fd)));
}

/* The update under way, the rest after it and the awaited one take a second each. */
static void outlast_the_update(int signal)
{
	sleep_ms(4000);
}

TEST(a_failure_during_a_signal_handler_is_not_tried_again)
{
	int fd = board_start("16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c");
	u64 start = now_ns();

	board_set_i2c(&(struct sim_i2c){ .stuck = true });
	put(fd, "late");
	set_alarm(50000, 0, 0);
	signal(SIGALRM, outlast_the_update);
	EXPECT_EQ(-ETIMEDOUT, errno_of(fsync(fd)));
	EXPECT_LT(now_ns() - start, 4500 * NSEC_PER_MSEC);
}

TEST_F(lcd, an_interrupted_wait_stands_for_no_later_call)
{
	int repairs = atoi(attribute("repairs"));

	set_alarm(5000, 0, 0);
	ASSERT_EQ(-EINTR, errno_of(ioctl(self->fd, LCDVT_REDRAW)));
	ASSERT_EQ(0, ioctl(open_node("/dev/lcd0"), LCDVT_REDRAW));
	EXPECT_EQ(repairs + 2, atoi(attribute("repairs")));

	put(self->fd, "x\033[79b");
	set_alarm(2000, 0, 0);
	ASSERT_EQ(-EINTR, errno_of(fsync(self->fd)));
	EXPECT_STREQ("later|||", show(self->fd, "\flater"));
}

/* The signals come far faster than a repair ends, and the calls start again. */
TEST_F(lcd, a_signal_during_a_clear_loses_no_character)
{
	ASSERT_EQ(0, set_bound("lcdvt@15", false));
	set_alarm(700, 700, SA_RESTART);
	ASSERT_EQ(0, set_bound("lcdvt@15", true));
	self->fd = open_node("/dev/lcd0");
	EXPECT_STREQ("First|||", show(self->fd, "First"));
	EXPECT_EQ(0, ioctl(self->fd, LCDVT_REDRAW));
	set_alarm(0, 0, 0);
	EXPECT_STREQ("First|||", board_glass());
	EXPECT_GE(atoi(attribute("repairs")), 2);
}

/*
 * A repair that ends between a signal and the restart cannot be told from one before
 * a new call, and is done again. So the one signal comes early, and is handled at once.
 */
TEST_F(lcd, a_restarted_redraw_goes_on_with_its_repair)
{
	int repairs = atoi(attribute("repairs"));

	ASSERT_EQ(0, sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
	set_alarm(2000, 0, SA_RESTART);
	EXPECT_EQ(0, ioctl(self->fd, LCDVT_REDRAW));
	EXPECT_EQ(repairs + 1, atoi(attribute("repairs")));
}

/* The first cell is spoilt when the repair has passed that cell, and is still under way. */
static void interrupt_a_repair_and_spoil_the_glass(int (*redraw)(int fd), int fd)
{
	struct sim_snapshot *state;

	board_reset_stats();
	if (!fork()) {
		set_alarm(1000, 0, 0);
		_exit(redraw(fd));
	}
	wait(NULL);
	while (board_model()->stats.transfers < 40)
		sleep_ms(1);
	state = board_look(0);
	state->model.chip[0].regs.ddram[0] = '#';
	board_ioctl(SIM_WRITE_BACK, (unsigned long)state);
}

static int redraw_by_sysfs(int fd)
{
	return set_attribute("redraw", "1");
}

static int redraw_by_ioctl(int fd)
{
	return ioctl(fd, LCDVT_REDRAW);
}

/* The two processes share the attribute, or else an open file. */
TEST(a_redraw_does_not_take_over_that_of_an_interrupted_process)
{
	int (*const ways[])(int fd) = { redraw_by_sysfs, redraw_by_ioctl };
	int fd = board_start_on(&(struct sim_i2c){ .hz = 10000 }, "20x4 pcf8574=0x27",
				"dtoverlay=lcdvt-i2c,display_width=20,display_height=4");

	for (size_t i = 0; i < ARRAY_SIZE(ways); i++) {
		show(fd, "\fwhole");
		sleep_ms(2000);
		interrupt_a_repair_and_spoil_the_glass(ways[i], fd);
		EXPECT_EQ(0, ways[i](fd));
		EXPECT_STREQ("whole|||", board_glass());
	}
}

TEST_HARNESS_MAIN
