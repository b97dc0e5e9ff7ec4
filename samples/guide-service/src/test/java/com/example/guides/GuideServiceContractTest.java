package com.example.guides;

import static org.springframework.boot.test.context.SpringBootTest.WebEnvironment.RANDOM_PORT;

import dev.parley.provider.Replay;
import dev.parley.provider.VerifyContracts;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Import;

@SpringBootTest(webEnvironment = RANDOM_PORT)
@Import(GuideStates.class)
class GuideServiceContractTest {
    @VerifyContracts(provider = "guide-service", spec = "openapi.yaml")
    void honours(Replay replay) {
        replay.verify();
    }
}
