package org.maxplus.cli.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.TimeScale;

/** A JSON object. Numbers are exact, and max-plus ones count seconds if they have a unit; ε is null, and the +∞ of a start time is "free". */
public final class Json {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** The value is null, text, a number, a flag, a max-plus number or vector, labels, an object or a list of these. */
    public Json put(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    public void print(PrintWriter out, TimeScale times) {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            write(this, times, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private static void write(@Nullable Object value, TimeScale times, JsonGenerator json) throws IOException {
        if (value instanceof Json object) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> member : object.members.entrySet()) {
                json.writeFieldName(member.getKey());
                write(member.getValue(), times, json);
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(element, times, json);
            }
            json.writeEndArray();
        } else if (value instanceof MaxPlusVector vector) {
            write(Lists.onDemand(vector.getDimension(), vector::getEntry), times, json);
        } else if (value instanceof Labels labels) {
            write(Lists.onDemand(labels.size(), labels::get), times, json);
        } else if (value instanceof MaxPlus time) {
            write(time.isFinite() ? times.seconds(time.toBigDecimal()) : time.isZero() ? null : "free", times, json);
        } else if (value instanceof Number) {
            json.writeNumber(new BigDecimal(value.toString()).toPlainString());
        } else {
            json.writeObject(value);
        }
    }
}
