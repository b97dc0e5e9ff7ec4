package dev.parley.registry.internal.dashboard.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A layered (Sugiyama) graph layout. An arrow gets its own lane in each column that it passes, so it crosses no box.
 * Each slot then moves towards its neighbours, which reduces crossings and straightens the arrows.
 */
final class Layout {
    static final int BOX_WIDTH = 168;
    static final int BOX_HEIGHT = 52;

    private static final int COLUMN_GAP = 76;
    private static final int BOX_GAP = 22;
    private static final int LANE = 14;
    private static final int MARGIN = 24;
    private static final int SWEEPS = 12;

    private final List<List<Place>> columns = new ArrayList<>();
    private final List<Place> boxes = new ArrayList<>();
    private final List<List<Place>> ways = new ArrayList<>();

    /** The space in a column for a box or a lane. */
    static final class Place {
        private final int column;
        private final int height;
        private final List<Place> left = new ArrayList<>();
        private final List<Place> right = new ArrayList<>();
        private double middle;

        private Place(int column, int height) {
            this.column = column;
            this.height = height;
        }

        /** The left edge. */
        int x() {
            return MARGIN + column * (BOX_WIDTH + COLUMN_GAP);
        }

        /** The vertical centre. */
        int y() {
            return (int) Math.round(middle);
        }
    }

    Layout(int nodes, List<Layers.Arrow> arrows) {
        for (int column : Layers.of(nodes, arrows)) {
            boxes.add(place(column, BOX_HEIGHT + BOX_GAP));
        }
        arrows.forEach(arrow -> ways.add(way(boxes.get(arrow.from()), boxes.get(arrow.to()))));
        columns.forEach(column -> settle(column, place -> List.of()));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            columns.forEach(column -> settle(column, place -> place.left));
            IntStream.range(0, columns.size())
                    .forEach(i -> settle(columns.get(columns.size() - 1 - i), place -> place.right));
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            columns.forEach(column -> settle(
                    column,
                    place -> Stream.concat(place.left.stream(), place.right.stream())
                            .toList()));
        }
        double top = places().mapToDouble(place -> place.middle - place.height / 2.0)
                .min()
                .orElse(0);
        places().forEach(place -> place.middle += MARGIN - top);
    }

    Place box(int node) {
        return boxes.get(node);
    }

    /** Returns the slots that an arrow passes from left to right, including its two boxes. */
    List<Place> way(int arrow) {
        return ways.get(arrow);
    }

    int width() {
        return places().mapToInt(Place::x).max().orElse(0) + BOX_WIDTH + MARGIN;
    }

    int height() {
        return places().mapToInt(place -> place.y() + place.height / 2).max().orElse(0) + MARGIN;
    }

    private Stream<Place> places() {
        return columns.stream().flatMap(List::stream);
    }

    private Place place(int column, int height) {
        while (columns.size() <= column) {
            columns.add(new ArrayList<>());
        }
        Place place = new Place(column, height);
        columns.get(column).add(place);
        return place;
    }

    private List<Place> way(Place from, Place to) {
        if (from.column > to.column) {
            return way(to, from);
        }
        List<Place> way = new ArrayList<>(List.of(from));
        for (int column = from.column + 1; column <= to.column; column++) {
            Place last = way.get(way.size() - 1);
            Place next = column == to.column ? to : place(column, LANE);
            last.right.add(next);
            next.left.add(last);
            way.add(next);
        }
        return way;
    }

    /**
     * Sorts a column by the average position of each slot's neighbours, and moves each slot as close to that position
     * as it can without overlap.
     */
    private static void settle(List<Place> column, Function<Place, List<Place>> neighbours) {
        for (Place place : column) {
            place.middle = neighbours.apply(place).stream()
                    .mapToDouble(other -> other.middle)
                    .average()
                    .orElse(place.middle);
        }
        column.sort(Comparator.comparingDouble(place -> place.middle));
        Deque<Pile> piles = new ArrayDeque<>();
        for (Place place : column) {
            Pile pile = new Pile(1, place.height, place.middle - place.height / 2.0);
            while (!piles.isEmpty() && piles.getLast().top() + piles.getLast().height() > pile.top()) {
                pile = piles.removeLast().above(pile);
            }
            piles.addLast(pile);
        }
        Iterator<Place> places = column.iterator();
        for (Pile pile : piles) {
            double top = pile.top();
            for (int i = 0; i < pile.count(); i++) {
                Place place = places.next();
                place.middle = top + place.height / 2.0;
                top += place.height;
            }
        }
    }

    /** Slots that touch each other. The group's top is the average of the tops that its slots would prefer. */
    private record Pile(int count, int height, double top) {
        Pile above(Pile other) {
            return new Pile(
                    count + other.count,
                    height + other.height,
                    (top * count + (other.top - height) * other.count) / (count + other.count));
        }
    }
}
