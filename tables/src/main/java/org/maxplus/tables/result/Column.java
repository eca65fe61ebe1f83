package org.maxplus.tables.result;

/** A column of a result. Its name is a node's column and a CSV header, so it stays for good. */
public record Column(String name, Type type) {
    /** What a column's cells are. Any cell may also be null, for a missing value. */
    public enum Type {
        /** A {@link String}. */
        TEXT,
        /** A point in time, as an exact {@link java.math.BigDecimal}. */
        TIME,
        /** A length of time, as an exact {@link java.math.BigDecimal}. */
        DURATION,
        /** A {@link Long}. */
        COUNT,
        /** A {@link java.math.BigInteger}, which can pass 2⁶³. */
        BOUND,
        /** A {@link Boolean}. */
        FLAG,
        /** A {@link Double}. */
        MEAN
    }
}
