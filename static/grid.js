// Moving about a grid of inputs from the keyboard. Each of its `lines` has its `inputs` from left to right.

const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export function placeOf(lines, input) {
  const row = lines.findIndex((line) => line.inputs.includes(input));
  return [row, lines[row].inputs.indexOf(input)];
}

export function move(lines, event) {
  const input = event.target;
  let [down, across] = MOVES[event.key] ?? [];
  if (down === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Enter" && event.shiftKey) down = -1;
  // Left and right move within the text until the caret reaches its end.
  const wholeSelected = input.selectionEnd - input.selectionStart === input.value.length;
  const atEdge = input.selectionStart === (across < 0 ? 0 : input.value.length);
  if (across && (event.shiftKey || !(wholeSelected || atEdge))) return;
  event.preventDefault();
  const [row, column] = placeOf(lines, input);
  const next = lines[row + down]?.inputs[column + across] ?? input;
  if (next === input) input.dispatchEvent(new Event("focusout", { bubbles: true }));
  next.focus();
  next.select();
}
