package org.maxplus.tables.result;

/** A column of a result. Its name is a node's column and a CSV header, so it stays for good. */
public record Column(String name, Type type) {
    /** What a column's cells are. Any cell may also be null, for a missing value. */
    public enum Type {
        /** A {@link String}. */
        TEXT,
        /** An exact {@link java.math.BigDecimal}. */
        TIME,
        /** A {@link Long}. */
        COUNT,
        /** A {@link java.math.BigInteger}, which can pass 2⁶³. */
        BOUND,
        /** A {@link Boolean}. */
        FLAG,
        /** A {@link Double}. */
        MEAN
    }

    public static Column text(String name) {
        return new Column(name, Type.TEXT);
    }

    public static Column time(String name) {
        return new Column(name, Type.TIME);
    }

    public static Column count(String name) {
        return new Column(name, Type.COUNT);
    }

    public static Column bound(String name) {
        return new Column(name, Type.BOUND);
    }

    public static Column flag(String name) {
        return new Column(name, Type.FLAG);
    }

    public static Column mean(String name) {
        return new Column(name, Type.MEAN);
    }
}
