# SPDX-License-Identifier: GPL-2.0-only
#
# The driver module for LCDproc's LCDd. The top Makefile includes this.

LCDPROC_SOURCES := $(wildcard userspace/lcdproc/*.c) userspace/lib/big-digits.c \
	$(addprefix driver/core/text/,accent.c kana.c utf8.c width.c)
# LCDd exports hundreds of unprefixed symbols. Hide the module's, or LCDd's could override them.
LCDPROC_CFLAGS := -D_FILE_OFFSET_BITS=64 -fPIC -fvisibility=hidden
LCDPROC_OBJECTS := $(call objects,lcdproc,$(LCDPROC_SOURCES))

$(eval $(call flavour,lcdproc,$$(CC),$$(CPPFLAGS) $$(CFLAGS) $$(LCDPROC_CFLAGS)))

.PHONY: lcdproc
lcdproc: $(BUILD)/lcdvt.so

$(BUILD)/lcdvt.so: $(LCDPROC_OBJECTS)
	$(call say,LD,$@)
	@$(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@ $^

# A change of compiler or flags rebuilds the module, as it does lcdctl.
$(LCDPROC_OBJECTS): $(BUILD)/tool/settings
$(call objects,lcdproc,userspace/lcdproc/driver.c): $(BUILD)/include/version.h
