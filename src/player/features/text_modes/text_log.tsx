import { useLayoutEffect, useRef } from "preact/hooks";
import { Line } from "../../dialogue/line.tsx";
import type { Part } from "../../feature.ts";
import type { Rollback } from "../../rollback/use_rollback.ts";
import { Modal } from "../../ui/modal.tsx";

/** The dialog with the lines so far. Each that has a checkpoint leads back to it. */
export function textLog(rollback: Rollback): Part {
  return function TextLog({ session }) {
    const { log } = session.game.state;
    const list = useRef<HTMLDivElement>(null);
    useLayoutEffect(() => {
      // A dialog has no size until it is open. Here, unlike in the panel, the keyboard can reach each line's button.
      const body = list.current!.parentElement!;
      for (const button of body.querySelectorAll("button")) button.tabIndex = 0;
      body.scrollTop = body.scrollHeight;
      body.focus();
    }, []);
    const closing: Rollback = {
      ...rollback,
      go(to) {
        session.close();
        return rollback.go(to);
      },
    };
    return (
      <Modal session={session} title="history">
        <div ref={list} class="text-log">
          {log.map((entry) => (
            <Line
              key={entry}
              session={session}
              entry={entry}
              rollback={closing}
              isNew={entry === log.at(-1)}
              hasChoices={false}
            />
          ))}
        </div>
      </Modal>
    );
  };
}
