package dev.parley.registry.internal.dashboard.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A layered (Sugiyama) graph layout. An arrow gets its own lane in each column that it passes, so it crosses no box.
 * Each slot then moves towards its neighbours, which reduces crossings and straightens the arrows.
 */
final class LayeredGraphLayout {
    static final int BOX_WIDTH = 168;
    static final int BOX_HEIGHT = 52;

    private static final int COLUMN_GAP = 76;
    private static final int BOX_GAP = 22;
    private static final int LANE_HEIGHT = 14;
    private static final int MARGIN = 24;
    private static final int SWEEPS = 12;

    private final List<List<Slot>> columns = new ArrayList<>();
    private final List<Slot> boxes = new ArrayList<>();
    private final List<List<Slot>> routes = new ArrayList<>();

    /** The space in a column for a box or a lane. */
    static final class Slot {
        private final int column;
        private final int height;
        private final List<Slot> left = new ArrayList<>();
        private final List<Slot> right = new ArrayList<>();
        private double centreY;

        private Slot(int column, int height) {
            this.column = column;
            this.height = height;
        }

        /** The left edge. */
        int x() {
            return MARGIN + column * (BOX_WIDTH + COLUMN_GAP);
        }

        /** The vertical centre. */
        int y() {
            return (int) Math.round(centreY);
        }
    }

    LayeredGraphLayout(int nodes, List<GraphColumnAssigner.Arrow> arrows) {
        for (int column : GraphColumnAssigner.assignColumns(nodes, arrows)) {
            boxes.add(addSlot(column, BOX_HEIGHT + BOX_GAP));
        }
        arrows.forEach(arrow -> routes.add(buildRoute(boxes.get(arrow.from()), boxes.get(arrow.to()))));
        columns.forEach(column -> align(column, slot -> Stream.empty()));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            columns.forEach(column -> align(column, slot -> slot.left.stream()));
            IntStream.range(0, columns.size())
                    .forEach(i -> align(columns.get(columns.size() - 1 - i), slot -> slot.right.stream()));
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            columns.forEach(column -> align(column, slot -> Stream.concat(slot.left.stream(), slot.right.stream())));
        }
        double top = slots().mapToDouble(slot -> slot.centreY - slot.height / 2.0)
                .min()
                .orElse(0);
        slots().forEach(slot -> slot.centreY += MARGIN - top);
    }

    Slot box(int node) {
        return boxes.get(node);
    }

    /** Returns the slots that each arrow passes from left to right, including its two boxes. */
    List<List<Slot>> routes() {
        return routes;
    }

    int width() {
        return slots().mapToInt(Slot::x).max().orElse(0) + BOX_WIDTH + MARGIN;
    }

    int height() {
        return slots().mapToInt(slot -> slot.y() + slot.height / 2).max().orElse(0) + MARGIN;
    }

    private Stream<Slot> slots() {
        return columns.stream().flatMap(List::stream);
    }

    private Slot addSlot(int column, int height) {
        while (columns.size() <= column) {
            columns.add(new ArrayList<>());
        }
        Slot slot = new Slot(column, height);
        columns.get(column).add(slot);
        return slot;
    }

    private List<Slot> buildRoute(Slot from, Slot to) {
        if (from.column > to.column) {
            return buildRoute(to, from);
        }
        List<Slot> route = new ArrayList<>(List.of(from));
        for (int column = from.column + 1; column <= to.column; column++) {
            Slot last = route.get(route.size() - 1);
            Slot next = column == to.column ? to : addSlot(column, LANE_HEIGHT);
            last.right.add(next);
            next.left.add(last);
            route.add(next);
        }
        return route;
    }

    /** Sorts a column by the average position of each slot's neighbours, and moves slots there without overlap. */
    private static void align(List<Slot> column, Function<Slot, Stream<Slot>> neighbours) {
        for (Slot slot : column) {
            DoubleStream positions = neighbours.apply(slot).mapToDouble(other -> other.centreY);
            slot.centreY = positions.average().orElse(slot.centreY);
        }
        column.sort(Comparator.comparingDouble(slot -> slot.centreY));
        Deque<SlotGroup> groups = new ArrayDeque<>();
        for (Slot slot : column) {
            SlotGroup group = new SlotGroup(1, slot.height, slot.centreY - slot.height / 2.0);
            while (!groups.isEmpty()
                    && groups.getLast().top() + groups.getLast().height() > group.top()) {
                group = groups.removeLast().mergeWithGroupBelow(group);
            }
            groups.addLast(group);
        }
        Iterator<Slot> slots = column.iterator();
        for (SlotGroup group : groups) {
            double top = group.top();
            for (int i = 0; i < group.count(); i++) {
                Slot slot = slots.next();
                slot.centreY = top + slot.height / 2.0;
                top += slot.height;
            }
        }
    }

    /** Slots that touch each other. The group's top is the average of the tops that its slots would prefer. */
    private record SlotGroup(int count, int height, double top) {
        SlotGroup mergeWithGroupBelow(SlotGroup other) {
            double average = (top * count + (other.top - height) * other.count) / (count + other.count);
            return new SlotGroup(count + other.count, height + other.height, average);
        }
    }
}
