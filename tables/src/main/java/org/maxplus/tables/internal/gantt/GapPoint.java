package org.maxplus.tables.internal.gantt;

import java.math.BigDecimal;

/** The largest gap between the two sides after an iteration. */
public record GapPoint(long iteration, BigDecimal gap) {}
