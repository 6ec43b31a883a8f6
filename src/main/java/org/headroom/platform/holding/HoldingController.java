package org.headroom.platform.holding;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Comparator;
import java.util.List;
import org.headroom.platform.list.Page;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What is stored, by market day. */
@RestController
@Tag(name = "Holdings")
class HoldingController {
    private final List<Holdings> stores;

    HoldingController(List<Holdings> stores) {
        this.stores = stores;
    }

    /**
     * List the days that stored data spans. A dataset that holds nothing has no row.
     *
     * @return A row for each dataset.
     */
    @GetMapping("/holdings")
    Page<Holding> listHoldings() {
        return Page.whole(
                stores.stream()
                        .flatMap(store -> store.holdings().stream())
                        .sorted(Comparator.comparing(Holding::dataset))
                        .toList(),
                List.of());
    }
}
