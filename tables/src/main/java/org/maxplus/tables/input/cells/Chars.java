package org.maxplus.tables.input.cells;

/** A movable window on an array of characters, so that a cell needs no string of its own. */
final class Chars implements CharSequence {
    private char[] array = {};
    private int from;
    private int length;

    Chars set(char[] array, int from, int to) {
        this.array = array;
        this.from = from;
        this.length = to - from;
        return this;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return array[from + index];
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public String toString() {
        return new String(array, from, length);
    }
}
