/* SPDX-License-Identifier: GPL-2.0-only */
/* The interfaces of the newest kernel that older ones lack. Kbuild finds out which. */
#ifndef LCDVT_SIM_COMPAT_H
#define LCDVT_SIM_COMPAT_H

#include <linux/device.h>
#include <linux/of.h>
#include <linux/pwm.h>

#ifndef HAVE_OVERLAY_BASE
static inline int of_overlay_fdt_apply_at_root(void *fdt, u32 size, int *id,
					       struct device_node *base)
{
	return of_overlay_fdt_apply(fdt, size, id);
}

#define of_overlay_fdt_apply	of_overlay_fdt_apply_at_root
#endif

/* Debian's kernels cannot change their tree, and have no stubs for these. */
#ifndef CONFIG_OF_DYNAMIC
#define of_changeset_init(changes)			((void)(changes))
#define of_changeset_update_property(...)		(-EOPNOTSUPP)
#define of_changeset_remove_property(...)		(-EOPNOTSUPP)
#define of_changeset_apply(...)				(-EOPNOTSUPP)
#define of_changeset_destroy(changes)			((void)(changes))
#endif

/* Setting a line once returned nothing. */
#ifdef HAVE_GPIO_SET_RESULT
#define GPIO_SET_RESULT		int
#else
#define GPIO_SET_RESULT		void
#endif

#ifndef HAVE_PWMCHIP_ALLOC
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *parent, unsigned int npwm,
						  size_t sizeof_priv)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}
#endif

#endif
