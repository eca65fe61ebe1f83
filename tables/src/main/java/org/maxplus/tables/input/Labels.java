package org.maxplus.tables.input;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of a table's rows or columns: the user's own, or their numbers from 1. */
public final class Labels {
    private final @Nullable List<String> names;
    private final int size;

    private Labels(@Nullable List<String> names, int size) {
        this.names = names;
        this.size = size;
    }

    public static Labels of(List<String> names) {
        return new Labels(List.copyOf(names), names.size());
    }

    public static Labels numbered(int size) {
        return new Labels(null, size);
    }

    public int size() {
        return size;
    }

    /** Whether the user gave these labels. */
    public boolean given() {
        return names != null;
    }

    public String get(int index) {
        return names != null ? names.get(index) : Integer.toString(Objects.checkIndex(index, size) + 1);
    }
}
