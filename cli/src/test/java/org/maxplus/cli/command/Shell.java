package org.maxplus.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs commands on the files of one folder. An argument that begins with ./ names a file there. */
record Shell(Path folder) {
    record Result(int status, String out, String err) {}

    Shell with(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.skip(1)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    Result run(String command) {
        String[] args = Arrays.stream(command.split(" "))
                .map(word -> word.startsWith("./")
                        ? folder.resolve(word.substring(2)).toString()
                        : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = MaxPlusCommand.execute(args, new PrintWriter(out), new PrintWriter(err), false);
        return new Result(status, local(out), local(err));
    }

    private String local(StringWriter text) {
        return text.toString()
                .replace(folder + folder.getFileSystem().getSeparator(), "")
                .replace(System.lineSeparator(), "\n");
    }
}
