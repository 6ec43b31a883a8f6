package org.headroom.adequacy;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;

/** A small system's exact indices, from every joint state of its units and ties. Its zones are named 0, 1 and so on. */
final class Enumeration {
    /** States are 0 in service, 1 out and 2 derated. */
    private record Chain(double out, double derated, double repairHours) {
        double steady(int state) {
            return state == 0 ? 1 - out - derated : state == 1 ? out : derated;
        }

        double step(int from, int to) {
            if (from != 0) {
                return to == from ? 1 - 1 / repairHours : to == 0 ? 1 / repairHours : 0;
            }
            return to == 0 ? 1 - step(0, 1) - step(0, 2) : steady(to) / steady(0) / repairHours;
        }
    }

    double loleDays;
    double loleDailyPeakDays;
    double lolhHours;
    final double[] eueMwhByZone;

    private final PowerSystem system;
    private final List<Chain> chains = new ArrayList<>();
    private final List<int[]> states = new ArrayList<>();

    Enumeration(PowerSystem system) {
        this.system = system;
        this.eueMwhByZone = new double[system.zones().size()];
        system.units()
                .forEach(unit -> chains.add(
                        new Chain(unit.eford(), requireNonNullElse(unit.deratedShare(), 0.0), unit.meanRepairHours())));
        system.ties()
                .forEach(tie -> chains.add(new Chain(
                        requireNonNullElse(tie.eford(), 0.0), 0, requireNonNullElse(tie.meanRepairHours(), 1.0))));
        enumerate(new int[chains.size()], 0);
        double[] steady = states.stream()
                .mapToDouble(state -> product(i -> chains.get(i).steady(state[i])))
                .toArray();
        double[][] steps = states.stream()
                .map(from -> states.stream()
                        .mapToDouble(to -> product(i -> chains.get(i).step(from[i], to[i])))
                        .toArray())
                .toArray(double[][]::new);
        for (int bin = 0; bin < system.loadBinProbabilities().size(); bin++) {
            for (int first = 0; first < system.hours(); first += 24) {
                addDay(bin, first, Math.min(first + 24, system.hours()), steady, steps);
            }
        }
    }

    private void enumerate(int[] state, int next) {
        if (next == state.length) {
            states.add(state.clone());
            return;
        }
        for (state[next] = 0; state[next] < 3; state[next]++) {
            if (chains.get(next).steady(state[next]) > 0) {
                enumerate(state, next + 1);
            }
        }
    }

    /** Carries the chance of each state with no loss yet through the day. */
    private void addDay(int bin, int first, int end, double[] steady, double[][] steps) {
        double weight = system.loadBinProbabilities().get(bin);
        ToDoubleFunction<Integer> load = hour ->
                system.zones().stream().mapToDouble(zone -> zone.loadMwIn(hour)).sum();
        int peak = Collections.max(IntStream.range(first, end).boxed().toList(), Comparator.comparingDouble(load));
        double[] unharmed = steady.clone();
        for (int hour = first; hour < end; hour++) {
            double[] next = new double[steady.length];
            for (int s = 0; s < steady.length; s++) {
                double[] unserved = unserved(states.get(s), hour, bin);
                if (Arrays.stream(unserved).sum() > 0) {
                    loleDays += weight * unharmed[s];
                    lolhHours += weight * steady[s];
                    loleDailyPeakDays += hour == peak ? weight * steady[s] : 0;
                    for (int zone = 0; zone < unserved.length; zone++) {
                        eueMwhByZone[zone] += weight * steady[s] * unserved[zone];
                    }
                } else {
                    for (int t = 0; t < steady.length; t++) {
                        next[t] += unharmed[s] * steps[s][t];
                    }
                }
            }
            unharmed = next;
        }
    }

    private double[] unserved(int[] state, int hour, int bin) {
        double[] margins = system.zones().stream()
                .mapToDouble(zone ->
                        requireNonNullElse(zone.emergencyMw(), 0.0) - zone.loadMwIn(hour) * zone.multiplierIn(bin))
                .toArray();
        system.profiles()
                .forEach(profile -> margins[Integer.parseInt(profile.zone())] +=
                        profile.outputMw().get(hour));
        int piece = 0;
        for (Unit unit : system.units()) {
            boolean planned = unit.plannedOutages() != null
                    && unit.plannedOutages().stream()
                            .anyMatch(it -> it.firstHour() <= hour + 1 && hour + 1 <= it.lastHour());
            int now = planned ? 1 : state[piece];
            margins[Integer.parseInt(unit.zone())] += now == 0 ? unit.capacityMw() : now == 2 ? unit.deratedMw() : 0;
            piece++;
        }
        double[][] limits = new double[margins.length][margins.length];
        for (Tie tie : system.ties()) {
            if (state[piece++] == 0) {
                limits[Integer.parseInt(tie.from())][Integer.parseInt(tie.to())] += tie.forwardMw();
                limits[Integer.parseInt(tie.to())][Integer.parseInt(tie.from())] += tie.reverseMw();
            }
        }
        return Cuts.shortSet(margins, limits) == 0 ? new double[margins.length] : Cuts.unserved(margins, limits);
    }

    private double product(IntToDoubleFunction factor) {
        return IntStream.range(0, chains.size()).mapToDouble(factor).reduce(1, (a, b) -> a * b);
    }
}
