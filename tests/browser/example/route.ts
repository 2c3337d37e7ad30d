/** The stretches of the example that both endings share. Each gives the lines that it has read. */
import type { Visitor } from "./visitor.ts";

const PUZZLE = "Right Down Down Right Down Left Right Right Up Left Left Up Up Right Right Right Down Right Down " +
  "Left Left Left Left Up Up Right Right Down Right Down Left Left Right Up Up Left Left Down Down";

export async function leavePottery(visitor: Visitor, names: { cup: string; door: string }): Promise<string> {
  const { page, hands } = visitor;
  let lines = await visitor.answer(1);
  for (const name of [names.cup, names.door]) {
    await hands.use(page.getByRole("button", { name, exact: true, disabled: false }));
    lines += await visitor.read();
  }
  return lines;
}

export async function meetOdo(visitor: Visitor): Promise<string> {
  await visitor.walk("village", [6, 10], [19, 10]);
  return await visitor.answer(1);
}

export async function goToFlick(visitor: Visitor): Promise<void> {
  await visitor.walk("village", [27, 10], [27, 0]);
  await visitor.walk("wood", [11, 9], [11, 5.5]);
}

export async function askTansy(visitor: Visitor, option: number): Promise<string> {
  await visitor.walk("wood", [11, 16]);
  await visitor.walk("village", [27, 10], [12.75, 10], [12.75, 7.75]);
  return await visitor.answer(option);
}

export async function solveCellar(visitor: Visitor): Promise<string> {
  await visitor.walk("village", [11, 9], [11, 6.25]);
  const lines = await visitor.read();
  await visitor.steps(PUZZLE);
  const solved = await visitor.read();
  await visitor.steps("Up Up Left Up");
  await visitor.walk("village", [12, 10]);
  return lines + solved;
}
