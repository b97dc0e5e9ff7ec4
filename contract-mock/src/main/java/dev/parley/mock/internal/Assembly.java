package dev.parley.mock.internal;

import dev.parley.internal.fixture.Serving;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.Checker;
import dev.parley.mock.internal.answer.Answering;
import dev.parley.mock.internal.answer.Composer;
import dev.parley.mock.internal.answer.Cors;
import dev.parley.mock.internal.state.Memory;
import dev.parley.mock.internal.state.Resources;
import java.util.Optional;

/** The parts of a mock that do not depend on a socket or a test: the request handler and the recorder. */
record Assembly(
        String provider,
        Answering answering,
        Tape tape,
        Mode mode,
        ProjectContext settings,
        Optional<Resources> resources) {

    /** Creates the components of a mock that runs outside any test. */
    static Assembly of(MockOptions options) {
        return of(options, false);
    }

    static Assembly of(MockOptions options, boolean hasTests) {
        ProjectContext settings = options.settings();
        Backing backing = Backing.of(options.provider, settings);
        Store store = backing.store();
        Checker checker = Checker.of(options.loadSpec(backing), settings);
        Mode mode = new Mode(options.seed, options.minimal, true);
        // A test that sets a seed or minimal mode must get that data, not another test's approved fixture.
        boolean isVaried = !mode.equals(Mode.DEFAULT);
        Optional<Serving> fixtures = options.useFixtures && !isVaried
                ? Optional.of(new Serving(store, options.provider, checker).in(settings.get(Setting.ENVIRONMENT)))
                : Optional.empty();
        Tape tape = new Tape(options.provider, checker, backing, settings);
        backing.prepare(fixtures.isPresent(), hasTests && !tape.isOff());
        return new Assembly(
                options.provider,
                new Answering(
                        checker,
                        new Composer(checker, mode),
                        fixtures,
                        new Cors(settings.list(Setting.ORIGINS)),
                        options.validateRequests,
                        options.validateResponses,
                        isVaried),
                tape,
                mode,
                settings,
                options.stateful ? Optional.of(new Resources(checker, mode, "http")) : Optional.empty());
    }

    OpenApi spec() {
        return answering.checker().spec();
    }

    Optional<Memory> newMemory() {
        return resources.isEmpty()
                ? Optional.empty()
                : Optional.of(resources.get().newMemory());
    }
}
