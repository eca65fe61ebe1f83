package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.NullArgumentException;
import org.hipparchus.linear.DefaultFieldMatrixChangingVisitor;
import org.hipparchus.linear.DefaultFieldMatrixPreservingVisitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every public method and constructor, found by reflection, refuses null in each place while the rest is valid. */
class NullArgumentsTest {
    /** A value of each type that is a target or a parameter, all of size 1 so that they fit together. */
    private static List<Object> examples() {
        MaxPlusMatrix a = MaxPlusMatrix.identity(1);
        return List.of(
                MaxPlus.UNIT,
                a,
                a.toRealMatrix(),
                a.getRowVector(0),
                a.getRowVector(0).toRealVector(),
                BigDecimal.ONE,
                Start.zero(),
                Monitor.NONE,
                new AlternatingMethod(),
                new Planner(),
                new DoubleDescription(),
                new DoubleDescription().solveInequality(a, a),
                List.of(),
                CycleTimes.of(TimedGraph.of(a)),
                TimedGraph.of(a),
                new AlternatingMethod().solve(a, a),
                Function.identity(),
                (Consumer<Object>) any -> {},
                new DefaultFieldMatrixChangingVisitor<>(MaxPlus.UNIT),
                new DefaultFieldMatrixPreservingVisitor<>(MaxPlus.UNIT));
    }

    static Stream<Arguments> places() throws Exception {
        List<Arguments> places = new ArrayList<>();
        // A monitor is the caller's code, and enums and exceptions have Java's own methods.
        for (Class<?> type : PublicApi.types()) {
            if (type != Monitor.class && !type.isEnum() && !Throwable.class.isAssignableFrom(type)) {
                Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                        .filter(call -> !call.getName().equals("equals"))
                        .forEach(call -> IntStream.range(0, call.getParameterCount())
                                .filter(k -> !call.getParameterTypes()[k].isPrimitive())
                                .forEach(k -> places.add(Arguments.of(type, call, k))));
            }
        }
        assertThat(places).hasSizeGreaterThan(150);
        return places.stream();
    }

    @ParameterizedTest
    @MethodSource("places")
    void refusesNull(Class<?> type, Executable call, int place) {
        Object[] arguments = Arrays.stream(call.getParameterTypes())
                .map(parameter -> example(parameter == Object.class ? type : parameter))
                .toArray();
        arguments[place] = null;
        Object target = call instanceof Method && !Modifier.isStatic(call.getModifiers()) ? example(type) : null;

        assertThatThrownBy(() -> {
                    if (call instanceof Constructor<?> constructor) {
                        constructor.newInstance(arguments);
                    } else {
                        ((Method) call).invoke(target, arguments);
                    }
                })
                .as("argument %d of %s", place, call)
                .isInstanceOf(InvocationTargetException.class)
                .cause()
                .as("argument %d of %s", place, call)
                .isInstanceOf(NullArgumentException.class);
    }

    private static Object example(Class<?> type) {
        if (type.isPrimitive()) {
            return Array.get(Array.newInstance(type, 1), 0);
        }
        if (type.isArray()) {
            Object element = example(type.getComponentType());
            Object array = Array.newInstance(
                    type.getComponentType().isPrimitive() ? type.getComponentType() : element.getClass(), 1);
            Array.set(array, 0, element);
            return array;
        }
        return examples().stream()
                .filter(type::isInstance)
                .findFirst()
                .orElseThrow(() -> new AssertionError("Add a " + type.getName() + " to examples()."));
    }

    @Test
    void refusesNullInsideAnArray() {
        MaxPlusMatrix a = MaxPlusMatrix.identity(1);
        List<Runnable> calls = List.of(
                () -> MaxPlusMatrix.of(new long[][] {{0}, null}),
                () -> MaxPlusMatrix.of(new double[][] {null}),
                () -> MaxPlusVector.of(MaxPlus.UNIT, null),
                () -> a.operate(new MaxPlus[1]),
                () -> a.setRow(0, new MaxPlus[1]),
                () -> a.setSubMatrix(new MaxPlus[1][], 0, 0),
                () -> a.map(any -> null));
        calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(NullArgumentException.class));
    }
}
