package org.headroom.adequacy;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.headroom.adequacy.system.DemandResponse;
import org.headroom.adequacy.system.EmergencyStep;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.headroom.adequacy.system.UnitSeason;
import org.headroom.adequacy.system.WeatherYear;
import org.jspecify.annotations.Nullable;

/**
 * Draws every device in every hour, and dispatches by trying every set of zones. It shares no code with the engine. It has no tie groups,
 * deratings or planned outages.
 */
public final class PlainSimulation {

    /** Short days, short hours, MWh unserved, events, and days on which the first emergency step is used. */
    static final int INDICES = 5;

    private static final double NOTHING = 1e-4;

    private final PowerSystem system;
    private final List<String> zones;
    private final RandomGenerator random;
    private final double[] margins;
    private final double[][] limits;

    public PlainSimulation(PowerSystem system, long seed) {
        this.system = system;
        this.zones = system.zoneNames();
        this.random = new SplittableRandom(seed);
        this.margins = new double[zones.size()];
        this.limits = new double[zones.size()][zones.size()];
    }

    /** A device that fails and is repaired. */
    private class Device {
        final int zone;
        private final double eford;
        private final double repair;
        private boolean out;

        Device(String zone, @Nullable Double eford, @Nullable Double repairHours) {
            this.zone = zones.indexOf(zone);
            this.eford = requireNonNullElse(eford, 0.0);
            this.repair = 1 / requireNonNullElse(repairHours, 1.0);
        }

        boolean works(int hour) {
            return works(hour, eford);
        }

        boolean works(int hour, double efordNow) {
            double draw = random.nextDouble();
            out = hour == 0 ? draw < efordNow : out ? draw >= repair : draw < repair * efordNow / (1 - efordNow);
            return !out;
        }
    }

    private final class Battery extends Device {
        final StorageUnit unit;
        final double in;
        final double out;
        double held;
        double canGive;
        double canTake;

        Battery(StorageUnit unit) {
            super(unit.zone(), unit.eford(), unit.meanRepairHours());
            this.unit = unit;
            this.in = requireNonNullElse(unit.chargeEfficiency(), 1.0);
            this.out = requireNonNullElse(unit.dischargeEfficiency(), 1.0);
            this.held = unit.energyMwh() * requireNonNullElse(unit.initialShare(), 1.0);
        }

        void begin(int hour) {
            boolean works = works(hour);
            canGive = works ? Math.min(unit.dischargeMw(), held * out) : 0;
            canTake = works ? Math.min(unit.chargeMw(), (unit.energyMwh() - held) / in) : 0;
        }

        double hoursLeft() {
            return held < NOTHING ? 0 : held * out / unit.dischargeMw();
        }
    }

    private final class Response extends Device {
        final DemandResponse terms;
        final List<Integer> calls = new ArrayList<>();
        double deferred;
        int deadline;
        boolean works;

        Response(DemandResponse terms) {
            super(terms.zone(), terms.eford(), terms.meanRepairHours());
            this.terms = terms;
        }

        boolean owes() {
            return terms.paysBack() && deferred > NOTHING;
        }

        int hoursLeft(int hour) {
            return owes() ? deadline - hour : requireNonNullElse(terms.paybackHours(), 100_000);
        }

        boolean onCall(int hour) {
            Integer length = terms.hoursPerCall();
            return calls.stream().anyMatch(start -> length == null ? start / 24 == hour / 24 : hour < start + length);
        }

        double canCut(int hour) {
            boolean mayStart = calls.size() < requireNonNullElse(terms.callsPerYear(), 366)
                    && calls.stream().noneMatch(start -> start / 24 == hour / 24);
            return works && (onCall(hour) || mayStart)
                    ? Math.min(terms.capacityMw(), requireNonNullElse(terms.energyMwh(), 1e9) - deferred)
                    : 0;
        }

        void cut(int hour, double mw) {
            if (mw > NOTHING) {
                deadline = hour + hoursLeft(hour);
                deferred += mw;
                if (!onCall(hour)) {
                    calls.add(hour);
                }
            }
        }
    }

    /** The indices of one year, weighted over load bins and weather years. Each of those gets outages of its own. */
    public double[] year() {
        double[] weighted = new double[INDICES];
        List<WeatherYear> usual = List.of(new WeatherYear("Usual", 1, null, null));
        for (WeatherYear weather : requireNonNullElse(system.weatherYears(), usual)) {
            for (int bin = 0; bin < system.loadBinProbabilities().size(); bin++) {
                double[] indices = year(weather, bin);
                double weight =
                        weather.probability() * system.loadBinProbabilities().get(bin);
                Arrays.setAll(weighted, i -> weighted[i] + weight * indices[i]);
            }
        }
        return weighted;
    }

    private double[] year(WeatherYear weather, int bin) {
        List<Device> units = system.units().stream()
                .map(it -> new Device(it.zone(), it.eford(), it.meanRepairHours()))
                .toList();
        List<Device> ties = system.ties().stream()
                .map(it -> new Device(it.from(), it.eford(), it.meanRepairHours()))
                .toList();
        List<Battery> batteries =
                PowerSystem.listed(system.storage()).stream().map(Battery::new).toList();
        List<Response> responses = PowerSystem.listed(system.demandResponse()).stream()
                .map(Response::new)
                .toList();
        BitSet shortHours = new BitSet();
        BitSet stepHours = new BitSet();
        double mwh = 0;
        int hours = system.hours();
        for (int hour = 0; hour < hours; hour++) {
            setMargins(hour, weather, bin, units);
            setLimits(hour, ties);
            double unserved = dispatch(hour, batteries, responses, stepHours);
            for (Response response : responses) {
                if (response.owes() && (hour == response.deadline || hour == hours - 1)) {
                    unserved += response.deferred;
                    response.deferred = 0;
                }
            }
            mwh += unserved;
            shortHours.set(hour, unserved > NOTHING);
        }
        double events = (double) shortHours.stream()
                .filter(hour -> hour == 0 || !shortHours.get(hour - 1))
                .count();
        return new double[] {days(shortHours), shortHours.cardinality(), mwh, events, days(stepHours)};
    }

    private static double days(BitSet hours) {
        return (double) hours.stream().map(hour -> hour / 24).distinct().count();
    }

    private void setMargins(int hour, WeatherYear weather, int bin, List<Device> units) {
        for (int i = 0; i < margins.length; i++) {
            SystemZone zone = system.zones().get(i);
            double load = inHour(weather.loads().get(zone.name()), hour, zone.loadMwIn(hour));
            margins[i] = requireNonNullElse(zone.emergencyMw(), 0.0) - load * zone.multiplierIn(bin);
        }
        for (Profile profile : system.profiles()) {
            margins[zones.indexOf(profile.zone())] += inHour(
                    weather.outputs().get(profile.name()),
                    hour,
                    profile.outputMw().get(hour));
        }
        for (int i = 0; i < units.size(); i++) {
            Unit unit = system.units().get(i);
            double mw = inHour(unit.hourlyCapacityMw(), hour, unit.capacityMw());
            double eford = inHour(unit.hourlyEford(), hour, unit.eford());
            for (UnitSeason season : PowerSystem.listed(unit.seasons())) {
                if (season.firstHour() <= hour + 1 && hour < season.lastHour()) {
                    mw = requireNonNullElse(season.capacityMw(), mw);
                    eford = requireNonNullElse(season.eford(), eford);
                }
            }
            margins[units.get(i).zone] += units.get(i).works(hour, eford) ? mw : 0;
        }
        Arrays.setAll(margins, i -> system.zones().get(i).countsInIndices() ? margins[i] : Math.max(0, margins[i]));
    }

    private void setLimits(int hour, List<Device> ties) {
        for (double[] row : limits) {
            Arrays.fill(row, 0);
        }
        for (int i = 0; i < ties.size(); i++) {
            Tie tie = system.ties().get(i);
            if (ties.get(i).works(hour)) {
                int to = zones.indexOf(tie.to());
                limits[ties.get(i).zone][to] += inHour(tie.hourlyForwardMw(), hour, tie.forwardMw());
                limits[to][ties.get(i).zone] += inHour(tie.hourlyReverseMw(), hour, tie.reverseMw());
            }
        }
    }

    private static double inHour(@Nullable List<Double> series, int hour, double otherwise) {
        return series == null ? otherwise : series.get(hour);
    }

    /** Gives the MW unserved. */
    private double dispatch(int hour, List<Battery> allBatteries, List<Response> allResponses, BitSet stepHours) {
        List<Battery> batteries = new ArrayList<>(allBatteries);
        List<Response> responses = new ArrayList<>(allResponses);
        batteries.forEach(battery -> battery.begin(hour));
        responses.forEach(response -> response.works = response.works(hour));
        batteries.sort(Comparator.comparingDouble(it -> -it.hoursLeft()));
        responses.sort(Comparator.comparingInt(it -> -it.hoursLeft(hour)));

        // Load is cut, and paid back, as if every store gave all that it can.
        batteries.forEach(battery -> margins[battery.zone] += battery.canGive);
        responses.forEach(response -> response.cut(hour, give(response.zone, response.canCut(hour))));
        for (EmergencyStep step : PowerSystem.listed(system.emergencySteps())) {
            if (give(zones.indexOf(step.zone()), step.capacityMw()) > NOTHING && step.step() == 1) {
                stepHours.set(hour);
            }
        }
        Collections.reverse(responses);
        for (Response response : responses) {
            if (response.works && response.owes()) {
                response.deferred -= take(
                        response.zone,
                        Math.min(
                                response.deferred,
                                requireNonNullElse(response.terms.paybackMw(), response.terms.capacityMw())));
            }
        }

        batteries.forEach(battery -> margins[battery.zone] -= battery.canGive);
        batteries.forEach(battery -> battery.held -= give(battery.zone, battery.canGive) / battery.out);
        Collections.reverse(batteries);
        batteries.forEach(battery -> battery.held += take(battery.zone, battery.canTake) * battery.in);
        return shortage();
    }

    /** As much of the offer as lessens the shortage. */
    private double give(int zone, double mw) {
        double before = shortage();
        if (before == 0) {
            return 0;
        }
        margins[zone] += mw;
        double used = before - shortage();
        margins[zone] -= mw - used;
        return used;
    }

    /** As much of the bid as does not add to the shortage. */
    private double take(int zone, double mw) {
        if (mw <= 0) {
            return 0;
        }
        double before = shortage();
        margins[zone] -= mw;
        double refused = shortage() - before;
        margins[zone] += refused;
        return mw - refused;
    }

    private double shortage() {
        double most = 0;
        Double cap = system.maxAssistanceMw();
        for (int set = 1; set < 1 << margins.length; set++) {
            double lent = 0;
            for (int zone = 0; cap != null && zone < margins.length; zone++) {
                lent += (set >> zone & 1) == 1 && !system.zones().get(zone).countsInIndices() ? margins[zone] : 0;
            }
            most = Math.max(most, Cuts.need(set, margins, limits) + (cap == null ? 0 : Math.max(0, lent - cap)));
        }
        return most;
    }
}
