package org.maxplus.tables.result;

import java.math.BigDecimal;

/** A column of a result. Its name is a node's column and a CSV header, so it stays for good. */
public record Column(String name, Type type) {
    /** What a column's cells are. Any cell may also be null, for a missing value. */
    public enum Type {
        /** A {@link String}. */
        TEXT,
        /** A point in time, as an exact {@link BigDecimal}. */
        TIME,
        /** A length of time, as an exact {@link BigDecimal}. */
        DURATION,
        /** An exact {@link BigDecimal} that is no time. */
        NUMBER,
        /** A {@link Long}. */
        COUNT,
        /** A {@link java.math.BigInteger}, which can pass 2⁶³. */
        BOUND,
        /** A {@link Boolean}. */
        FLAG,
        /** A {@link Double}. */
        MEAN
    }

    public boolean isTime() {
        return type == Type.TIME || type == Type.DURATION;
    }

    /** One of its cells as people write it. Numbers are written out in full, never with an exponent. */
    public String text(Object cell, TimeScale times) {
        return switch (type) {
            case TIME -> times.time((BigDecimal) cell);
            case DURATION -> times.duration((BigDecimal) cell);
            case NUMBER -> ((BigDecimal) cell).toPlainString();
            case MEAN -> BigDecimal.valueOf((Double) cell).toPlainString();
            case TEXT, COUNT, BOUND, FLAG -> cell.toString();
        };
    }
}
