package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.headroom.market.proxy.ProxyBus;
import org.headroom.market.proxy.ProxyPrice;
import org.headroom.market.proxy.ProxyPricing;
import org.headroom.market.proxy.ProxyQuote;
import org.headroom.testing.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The seven rules of Services Tariff 17.1.6. */
class ProxyPricingTest {

    private static final ProxyPricing PRICING = new ProxyPricing(
            List.of(Json.MAPPER.readValue(ProxyBus.class.getResourceAsStream("/proxy-buses.json"), ProxyBus[].class)));

    @ParameterizedTest
    @CsvSource(textBlock = """
            PJM_GEN_KEYSTONE,30,25,-5,NONE,,                        , 1, 30
            PJM_GEN_KEYSTONE,30,-5,-35,NYCA_RAMP,IMPORT,            , 2, -5
            PJM_GEN_KEYSTONE,30,25,-5,INTERFACE_ATC,,HOURLY         , 3, 25
            OH_GEN_PROXY,30,25,-5,INTERFACE_RAMP,IMPORT,            , 3, 25
            HQ_GEN_IMPORT,30,25,-5,NYCA_RAMP,IMPORT,                , 1, 30
            HQ_GEN_IMPORT,30,25,-5,INTERFACE_ATC,IMPORT,            , 4, 25
            HQ_GEN_IMPORT,30,0,-25,INTERFACE_ATC,IMPORT,            , 4, 0
            PJM_HTP_GEN,-8,-20,-25,INTERFACE_RAMP,IMPORT,           , 4, -8
            PJM_LOAD_NEPTUNE_PROXY,-30,-5,20,INTERFACE_ATC,EXPORT,  , 5, -10
            PJM_LOAD_NEPTUNE_PROXY,-30,0,20,INTERFACE_ATC,EXPORT,   , 5, -30
            NPX_GEN_CSC,30,25,-5,INTERFACE_ATC,IMPORT,              , 6, 25
            HQ_GEN_WHEEL,30,-1,-31,INTERFACE_ATC,IMPORT,            , 6, 0
            HQ_LOAD_CEDARS_PROXY,-30,-5,20,INTERFACE_RAMP,EXPORT,   , 7, -10
            NPX_LOAD_CSC,30,90,60,INTERFACE_ATC,EXPORT,             , 7, 30
            """)
    void eachRuleOnBothSidesOfZero(
            String bus,
            double rtdLbmp,
            double rtcLbmp,
            double congestion,
            ProxyQuote.Constraint constraint,
            ProxyBus.Direction direction,
            ProxyBus.Scheduling scheduling,
            int rule,
            double lbmp) {
        assertThat(PRICING.price(
                        new ProxyQuote(bus, rtdLbmp, rtcLbmp, congestion, constraint, direction, scheduling, null)))
                .isEqualTo(new ProxyPrice(bus, lbmp, rule, null));
    }
}
