package org.maxplus.tables.internal.cyclechart;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxplus.tables.internal.svg.Svg;

/** The line of an arrow, as points from the rim of one node to that of another. */
record Curve(List<Point> points) {
    static final double NODE_RADIUS = 7;

    private static final int SAMPLES = 60;
    private static final int SAMPLES_A_SEGMENT = 3;

    record Point(double x, double y) {
        Point plus(Point direction, double length) {
            return new Point(x + direction.x * length, y + direction.y * length);
        }

        double distance(Point other) {
            return Math.hypot(x - other.x, y - other.y);
        }

        Point towards(Point other) {
            return new Point((other.x - x) / distance(other), (other.y - y) / distance(other));
        }

        Point left() {
            return new Point(y, -x);
        }
    }

    /** Its middle lies that far to the left of the straight way, so that the way back is another curve. */
    static Curve between(Point from, Point to, double bulge) {
        Point along = from.towards(to);
        return sampled(
                t -> from.plus(along, t * from.distance(to)).plus(along.left(), 4 * t * (1 - t) * bulge), from, to);
    }

    static Curve loop(Point node, Point direction, double radius) {
        Point centre = node.plus(direction, radius);
        return sampled(
                t -> centre.plus(direction, -radius * Math.cos(2 * Math.PI * t))
                        .plus(direction.left(), radius * Math.sin(2 * Math.PI * t)),
                node,
                node);
    }

    private static Curve sampled(DoubleFunction<Point> at, Point from, Point to) {
        return new Curve(IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(k -> at.apply((double) k / SAMPLES))
                .filter(point -> point.distance(from) > NODE_RADIUS && point.distance(to) > NODE_RADIUS + 1)
                .toList());
    }

    Point at(double share) {
        return points.get((int) Math.round(share * (points.size() - 1)));
    }

    void draw(Svg svg, String colour, double thickness) {
        Point tip = at(1);
        double length = 6 + 2 * thickness;
        int last = points.size() - 1;
        while (last > 1 && points.get(last).distance(tip) < length * 0.8) {
            last--;
        }
        int end = last;
        Point back = tip.towards(points.get(end));
        Point base = tip.plus(back, length);
        DoubleStream line = IntStream.rangeClosed(0, end)
                .filter(k -> k % SAMPLES_A_SEGMENT == 0 || k == end)
                .mapToObj(points::get)
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y));
        Point neck = tip.plus(back, length * 0.8);
        svg.stroke(
                "line",
                colour,
                thickness,
                DoubleStream.concat(line, DoubleStream.of(neck.x, neck.y)).toArray());
        Point left = base.plus(back.left(), length * 0.42);
        Point right = base.plus(back.left(), -length * 0.42);
        svg.polygon("head", colour, tip.x, tip.y, left.x, left.y, right.x, right.y);
    }
}
