package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.core.Plain.E;
import static org.maxplus.core.Plain.TOP;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamConstants;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerializationTest {
    @Property(seed = "1", tries = 200)
    void whatIsWrittenIsReadBack(@ForAll long seed) throws Exception {
        Samples samples = new Samples(seed);
        long[][] units = samples.matrix(
                samples.between(1, 60), samples.between(1, 60), samples.oneOf(9, 1L << 59), samples.oneOf(0, 30, 99));
        MaxPlusMatrix a = MaxPlusMatrix.ofUnits(units, samples.between(0, 15));
        a.setEntry(0, 0, Plain.number(samples.oneOf(E, TOP, 0)));
        FieldMatrix<MaxPlus> theirs = MatrixUtils.createFieldMatrix(a.getData());

        for (Object value : List.of(
                a, a.conjugate(), a.getRowVector(0), new ArrayFieldVector<>(a.getRow(0)), theirs.getRow(0)[0])) {
            assertThat(copy(value)).isEqualTo(value).hasSameClassAs(value);
        }
        MaxPlusMatrix read = (MaxPlusMatrix) copy(a);
        assertThat(read.getField()).isSameAs(MaxPlusField.getInstance());
        assertThat(read.getData()).isDeepEqualTo(theirs.getData());
    }

    @Test
    void constantsStaySingle() throws Exception {
        for (Object constant : List.of(MaxPlusField.getInstance(), MaxPlus.EPSILON, MaxPlus.INFINITY)) {
            assertThat(copy(constant)).isSameAs(constant);
        }
        assertThat(copy(MaxPlusVector.of(new long[0]))).hasToString("[]");
    }

    /** Never write this stream again: it stands for what users have stored. */
    @Test
    void aStoredStreamStillReads() throws Exception {
        String stored = """
                rO0ABXVyABNbTGphdmEubGFuZy5PYmplY3Q7kM5YnxBzKWwCAAB4cAAAAARzcgAdb3JnLm1heHBsdXMuY29yZS5NYXhQbHVzRmll
                bGQAAAAAAAAAAQIAAHhwc3IAG29yZy5tYXhwbHVzLmNvcmUuU2VyaWFsRm9ybQAAAAAAAAAAAgAFSQAIZGVjaW1hbHNKAARyZXN0
                WwAFY2VsbHN0AAJbSlsABXNoYXBldAACW0lbAAV1bml0c3EAfgAFeHAAAAAC/////////4N1cgACW0p4IAS1ErF1kwIAAHhwAAAA
                AHVyAAJbSU26YCZ26rKlAgAAeHAAAAAAcQB+AAlzcQB+AAQAAAABgAAAAAAAAAB1cQB+AAgAAAACAAAAAAAAAAAAAAAAAAAAAXVx
                AH4ACgAAAAEAAAACdXEAfgAIAAAAAgAAAAAAAAAFf/////////9zcQB+AAQAAAAAgAAAAAAAAAB1cQB+AAgAAAACAAAAAAAAAAAA
                AAAAAAAAA3VxAH4ACgAAAAIAAAACAAAAAnVxAH4ACAAAAAIAAAAAAAAAAf/////////8
                """;
        assertThat((Object[]) read(Base64.getMimeDecoder().decode(stored)))
                .containsExactly(
                        MaxPlusField.getInstance(),
                        MaxPlus.of(-1.25),
                        MaxPlusVector.of(0.5, Double.POSITIVE_INFINITY),
                        MaxPlusMatrix.of(new long[][] {{1, E}, {E, -4}}));
    }

    static Stream<SerialForm> damaged() {
        int[] square = {2, 2};
        long[] none = {};
        return Stream.of(
                new SerialForm(null, 0, E, none, none),
                new SerialForm(new int[] {1, 1, 1}, 0, E, none, none),
                new SerialForm(new int[] {2, 0}, 0, E, none, none),
                new SerialForm(new int[] {-1}, 0, E, none, none),
                new SerialForm(new int[] {2_000_000_000, 2_000_000_000}, 0, 0, none, none),
                new SerialForm(new int[0], 0, TOP - 1, none, none),
                new SerialForm(square, 16, E, none, none),
                new SerialForm(square, 0, E, new long[] {0}, none),
                new SerialForm(square, 0, E, new long[] {4}, new long[1]),
                new SerialForm(square, 0, E, new long[] {-1}, new long[1]),
                new SerialForm(square, 0, E, new long[] {1, 1}, new long[2]),
                new SerialForm(square, 0, E, new long[] {1}, new long[] {E + 1}));
    }

    @ParameterizedTest
    @MethodSource("damaged")
    void aDamagedStreamIsRefused(SerialForm form) {
        assertThatThrownBy(() -> copy(form)).isInstanceOf(InvalidObjectException.class);
    }

    @ParameterizedTest
    @ValueSource(classes = {MaxPlus.class, MaxPlusVector.class, MaxPlusMatrix.class})
    void aStreamWithoutTheSerialFormIsRefused(Class<?> type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeShort(ObjectStreamConstants.STREAM_MAGIC);
        out.writeShort(ObjectStreamConstants.STREAM_VERSION);
        out.write(new byte[] {ObjectStreamConstants.TC_OBJECT, ObjectStreamConstants.TC_CLASSDESC});
        out.writeUTF(type.getName());
        out.writeLong(1);
        out.write(new byte[] {
            ObjectStreamConstants.SC_SERIALIZABLE,
            0,
            0,
            ObjectStreamConstants.TC_ENDBLOCKDATA,
            ObjectStreamConstants.TC_NULL
        });

        assertThatThrownBy(() -> read(bytes.toByteArray())).isInstanceOf(InvalidObjectException.class);
    }

    static Object copy(Object value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return read(bytes.toByteArray());
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }
}
