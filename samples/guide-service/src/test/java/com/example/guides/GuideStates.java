package com.example.guides;

import dev.parley.provider.ProviderState;
import dev.parley.provider.State;
import java.util.Map;
import org.springframework.boot.test.context.TestComponent;

@TestComponent
class GuideStates {
    private final GuideRepository guides;

    GuideStates(GuideRepository guides) {
        this.guides = guides;
    }

    @State("guide exists")
    Map<String, ?> guideExists(ProviderState state) {
        Guide guide = guides.add("Ada", "42");
        state.cleanUp(() -> guides.remove(guide.id()));
        return Map.of("id", guide.id());
    }
}
