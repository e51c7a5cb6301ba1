// SPDX-License-Identifier: GPL-2.0-only
/* Opening, writing and reading a panel. */

#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "device.h"

/* No other writer's bytes come between those of a write up to this size. */
#define ATOMIC_WRITE	4096

static struct lcdvt_page *allocate_popup(void)
{
	return kvzalloc(sizeof(struct lcdvt_page), GFP_KERNEL_ACCOUNT);
}

int lcdvt_file_open(struct file *filp, struct lcdvt_device *lcd, bool legacy)
{
	struct lcdvt_file *file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);

	if (!file)
		return -ENOMEM;
	/* misc_deregister() waits for an open() in progress, so @lcd is alive. */
	kref_get(&lcd->kref);
	file->lcd = lcd;
	file->legacy = legacy;
	file->vt.allocate = allocate_popup;
	filp->private_data = file;
	return 0;
}

static int lcdvt_open(struct inode *inode, struct file *filp)
{
	struct miscdevice *misc = filp->private_data;

	return lcdvt_file_open(filp, container_of(misc, struct lcdvt_device, node.misc), false);
}

int lcdvt_file_release(struct inode *inode, struct file *filp)
{
	struct lcdvt_file *file = filp->private_data;
	struct lcdvt_device *lcd = file->lcd;

	if ((filp->f_mode & FMODE_WRITE) && !lcdvt_lock_term_if_bound(lcd)) {
		lcdvt_vt_close(&lcd->term, &file->vt, ktime_get_ns());
		lcdvt_unlock_changed_term(lcd);
	}
	lcdvt_device_put(lcd);
	kvfree(file->vt.popup);
	kfree(file);
	return 0;
}

/* Return 1 if this writer now holds the frame, else 0 or an error. */
static int write_chunk(struct lcdvt_file *file, const u8 *bytes, size_t length)
{
	struct lcdvt_device *lcd = file->lcd;
	int ret = lcdvt_lock_term_if_bound(lcd);

	if (ret)
		return ret;
	file->interrupted = LCDVT_NO_TICKET;
	if (file->legacy)
		lcdvt_charlcd_write(&lcd->charlcd, &file->charlcd, bytes, length, ktime_get_ns());
	else
		ret = lcdvt_vt_write(&lcd->term, &file->vt, bytes, length, ktime_get_ns());
	if (!ret)
		ret = lcdvt_writer_holds_frame(&file->vt, &lcd->term);
	lcdvt_unlock_changed_term(lcd);
	return ret;
}

ssize_t lcdvt_file_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcdvt_file *file = iocb->ki_filp->private_data;
	size_t size = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE);
	ssize_t written = 0;
	u8 *chunk;
	int ret;

	if (!size)
		return 0;
	chunk = kmalloc(size, GFP_KERNEL);
	if (!chunk)
		return -ENOMEM;
	do {
		size = min(size, iov_iter_count(from));
		if (copy_from_iter_full(chunk, size, from))
			ret = write_chunk(file, chunk, size);
		else
			ret = -EFAULT;
		if (ret < 0)
			break;
		written += size;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));
	kfree(chunk);

	/* A writer that holds the frame skips the sync, which would wait out its own hold. */
	if (!ret && (iocb->ki_flags & IOCB_DSYNC)) {
		ret = lcdvt_worker_sync(file->lcd, &file->interrupted, false);
		/* After a signal, return the count: a restart would write the bytes twice. */
		if (ret && ret != -ERESTARTSYS)
			return ret;
	}
	return written ?: ret;
}

int lcdvt_file_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	struct lcdvt_file *file = filp->private_data;

	return lcdvt_worker_sync(file->lcd, &file->interrupted, false);
}

/* A read at offset 0 takes a snapshot of the screen. Reads at later offsets continue in it. */
static ssize_t lcdvt_read(struct kiocb *iocb, struct iov_iter *to)
{
	struct lcdvt_file *file = iocb->ki_filp->private_data;
	struct lcdvt_device *lcd = file->lcd;
	size_t length = 0, offset, copied;
	char *copy;
	int err;

	/* A page fault under term_lock would stall the writers, so use a bounce buffer. */
	copy = kmalloc(sizeof(file->text), GFP_KERNEL);
	if (!copy)
		return -ENOMEM;
	err = lcdvt_lock_term_if_bound(lcd);
	if (!err) {
		if (!iocb->ki_pos || !file->text_length)
			file->text_length = lcdvt_screen_text(&lcd->term.front->screen, file->text);
		offset = min_t(u64, iocb->ki_pos, file->text_length);
		length = min(file->text_length - offset, iov_iter_count(to));
		memcpy(copy, file->text + offset, length);
		lcdvt_unlock_term(lcd);
	}

	copied = copy_to_iter(copy, length, to);
	kfree(copy);
	iocb->ki_pos += copied;
	if (err)
		return err;
	if (length && !copied)
		return -EFAULT;
	return copied;
}

const struct file_operations lcdvt_fops = {
	.owner = THIS_MODULE,
	.open = lcdvt_open,
	.release = lcdvt_file_release,
	.read_iter = lcdvt_read,
	.write_iter = lcdvt_file_write,
	.fsync = lcdvt_file_fsync,
	.llseek = default_llseek,
	.unlocked_ioctl = lcdvt_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
