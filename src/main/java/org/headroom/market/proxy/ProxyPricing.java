package org.headroom.market.proxy;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;

/** The seven rules. Those for buses with few traders keep a constraint from being used to move the price. */
public final class ProxyPricing {
    private final List<ProxyBus> buses;
    private final Map<String, ProxyBus> byKey;

    public ProxyPricing(List<ProxyBus> buses) {
        this.buses = List.copyOf(buses);
        this.byKey = buses.stream().collect(Collectors.toMap(bus -> Names.key(bus.bus()), bus -> bus));
    }

    public List<ProxyBus> buses() {
        return buses;
    }

    public ProxyPrice price(ProxyQuote quote) {
        ProxyBus bus = byKey.get(Names.key(quote.bus()));
        if (bus == null) {
            throw new InvalidValueException(
                    "bus",
                    InvalidValueException.quote(quote.bus())
                            + " is not a proxy bus. Use one that GET /proxy-buses lists, such as PJM_GEN_KEYSTONE.");
        } else if (quote.scheduling() == ProxyBus.Scheduling.VARIABLE
                && bus.scheduling() == ProxyBus.Scheduling.HOURLY) {
            throw new InvalidValueException(
                    "scheduling", bus.bus() + " is scheduled only by the hour. Leave scheduling out.");
        }
        boolean hourly = requireNonNullElse(quote.scheduling(), bus.scheduling()) == ProxyBus.Scheduling.HOURLY;
        boolean competitive = bus.busClass() == ProxyBus.BusClass.COMPETITIVE;
        double congested = quote.rtdLbmp() + quote.externalCongestion();
        // The other rules name only the interface's constraints, so the statewide ramp leaves RTD's price.
        if (quote.constraint() == ProxyQuote.Constraint.NONE
                || (!competitive && quote.constraint() == ProxyQuote.Constraint.NYCA_RAMP)) {
            return priced(quote, 1, quote.rtdLbmp());
        } else if (competitive) {
            return priced(quote, hourly ? 3 : 2, congested);
        } else if (quote.direction() == null) {
            throw new InvalidValueException(
                    "direction",
                    bus.bus()
                            + " is not competitive, so its price depends on which way the constraint binds. Give IMPORT or EXPORT.");
        }
        return switch (quote.direction()) {
            case IMPORT ->
                priced(quote, hourly ? 6 : 4, quote.rtcLbmp() > 0 ? congested : Math.min(quote.rtdLbmp(), 0));
            case EXPORT -> priced(quote, hourly ? 7 : 5, quote.rtcLbmp() < 0 ? congested : quote.rtdLbmp());
        };
    }

    private static ProxyPrice priced(ProxyQuote quote, int rule, double lbmp) {
        return new ProxyPrice(quote.bus(), Quantities.round(lbmp), rule, quote.start());
    }
}
