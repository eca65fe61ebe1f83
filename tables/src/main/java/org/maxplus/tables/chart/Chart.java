package org.maxplus.tables.chart;

/** A picture of a result. */
public interface Chart {
    String title();

    /** A static, self-contained image. */
    String toSvg();
}
