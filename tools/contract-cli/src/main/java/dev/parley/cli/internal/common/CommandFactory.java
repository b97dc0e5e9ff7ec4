package dev.parley.cli.internal.common;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Creates commands for picocli, and gives each the console. */
public record CommandFactory(CommandConsole console) implements CommandLine.IFactory {
    /** If the first argument names one of the commands, adds only that one, because inspecting each is slow. */
    public void addTo(CommandLine parent, List<Class<?>> commands, List<String> arguments) {
        Class<?> named = arguments.isEmpty() ? null : find(commands, arguments.get(0));
        for (Class<?> type : named == null ? commands : List.of(named)) {
            CommandLine command = new CommandLine(type, this);
            if (command.getCommand() instanceof CommandGroup group) {
                addTo(command, group.subcommands, named == null ? List.of() : arguments.subList(1, arguments.size()));
            }
            parent.addSubcommand(command);
        }
    }

    private static @Nullable Class<?> find(List<Class<?>> commands, String name) {
        for (Class<?> command : commands) {
            if (command.getAnnotation(Command.class).name().equals(name)) {
                return command;
            }
        }
        return null;
    }

    @Override
    public <T> T create(Class<T> type) throws Exception {
        T created = CommandLine.defaultFactory().create(type);
        if (created instanceof AbstractCommand command) {
            command.console = console;
        }
        return created;
    }
}
