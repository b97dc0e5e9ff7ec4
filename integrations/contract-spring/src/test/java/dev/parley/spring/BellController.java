package dev.parley.spring;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** A provider that checks nothing itself. A cracked bell has a number as its name, which violates the spec. */
@RestController
final class BellController {
    static final int GONE = 410;
    static final int CRACKED = 13;

    final Map<Integer, String> names = new ConcurrentHashMap<>(Map.of(CRACKED, "cracked", 1, "Emmanuel"));

    @GetMapping("/bells/{id}")
    ResponseEntity<Map<String, ?>> bell(@PathVariable("id") int id) {
        if (id == GONE) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
        return ResponseEntity.of(Optional.ofNullable(names.get(id)).map(BellController::named));
    }

    @GetMapping("/bells")
    Map<String, ?> find() {
        return named("Emmanuel");
    }

    @GetMapping(path = "/bells", params = "later")
    Callable<Map<String, ?>> findLater(@RequestParam("later") boolean isSound) {
        return () -> named(isSound ? "Emmanuel" : "cracked");
    }

    @PostMapping("/bells")
    Map<String, ?> cast(@RequestParam(name = "name", defaultValue = "nameless") String name) {
        return named(name);
    }

    private static Map<String, ?> named(String name) {
        return name.equals("cracked") ? Map.of("name", CRACKED) : Map.of("name", name);
    }
}
