package com.example.guides;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.parley.spring.MockMvcGuard;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

class GuideControllerTest {
    final GuideRepository guides = new GuideRepository();
    final GuideController controller = new GuideController(guides, new Leaflets("http://localhost", "unused"));

    final MockMvc mvc = MockMvcBuilders.standaloneSetup(controller)
            .alwaysExpect(MockMvcGuard.of("openapi.yaml"))
            .build();

    @Test
    void showsAGuide() throws Exception {
        mvc.perform(get("/guides/{id}", guides.add("Ada", "42").id()))
                .andExpect(jsonPath("$.name").value("Ada"));
    }

    @Test
    void hasNoLeafletOfAnUnknownGuide() throws Exception {
        mvc.perform(get("/guides/999/leaflet")).andExpect(status().isNotFound());
    }
}
