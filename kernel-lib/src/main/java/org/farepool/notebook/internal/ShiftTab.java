package org.farepool.notebook.internal;

import static org.farepool.notebook.internal.Kernel.call;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Optional;
import jdk.jshell.JShell;

/**
 * Puts {@link Inspector} in the place of JJava's own answer to Shift+Tab. JJava offers no way to do
 * so, and this one reads its private fields. On any other kernel it therefore gives up quietly.
 */
final class ShiftTab {
  private static final String JJAVA = "org.dflib.jjava.jupyter.";

  private ShiftTab() {}

  /** Waits for the kernel to connect, which it does only after its start-up script has run. */
  static void install(Object kernel) {
    try {
      Inspector inspector = new Inspector((JShell) call(kernel, "getJShell"));
      Optional<Thread> shell = shellThread();
      for (int tries = 0; shell.isEmpty() && tries < 3000; tries++) {
        Thread.sleep(20);
        shell = shellThread();
      }
      Object channel = field(field(field(shell.orElseThrow(), "loopBody"), "arg$1"), "arg$1");
      Class<?> handler = Class.forName(JJAVA + "channels.ShellHandler");
      InvocationHandler answer = (proxy, method, args) -> reply(inspector, args[0], args[1]);
      call(
          field(channel, "connection"),
          "setHandler",
          Class.forName(JJAVA + "messages.MessageType").getField("INSPECT_REQUEST").get(null),
          Proxy.newProxyInstance(handler.getClassLoader(), new Class<?>[] {handler}, answer));
    } catch (ReflectiveOperationException | InterruptedException | RuntimeException e) {
      System.getLogger("farepool").log(System.Logger.Level.DEBUG, "Shift+Tab is the kernel's", e);
    }
  }

  private static Object reply(Inspector inspector, Object channel, Object message)
      throws ReflectiveOperationException {
    call(channel, "setBusyDeferIdle");
    Object request = call(message, "getContent");
    String code = (String) call(request, "getCode");
    String text;
    try {
      text = inspector.at(code, code.offsetByCodePoints(0, (int) call(request, "getCursorPos")));
    } catch (RuntimeException | InternalError | AssertionError halfTypedCodeCanUpsetJShell) {
      text = "";
    }
    Class<?> data = Class.forName(JJAVA + "kernel.display.DisplayData");
    Object reply =
        Class.forName(JJAVA + "messages.reply.InspectReply")
            .getConstructor(boolean.class, data)
            .newInstance(!text.isEmpty(), data.getConstructor(String.class).newInstance(text));
    return call(channel, "reply", reply);
  }

  private static Optional<Thread> shellThread() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("Shell-"))
        .findAny();
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }
}
