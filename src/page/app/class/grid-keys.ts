/** A table of thousands of links is one stop for Tab, and the arrow keys move within it. */
const MOVES = new Map([
  ['ArrowUp', [-1, 0]],
  ['ArrowDown', [1, 0]],
  ['ArrowLeft', [0, -1]],
  ['ArrowRight', [0, 1]],
]);

/** Every link and button in the table starts with a `tabindex` of -1, but for one. */
export function moveByArrows(table: HTMLTableElement): void {
  table.addEventListener('focusin', ({ target }) => {
    table.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
    (target as HTMLElement).tabIndex = 0;
  });
  table.addEventListener('keydown', (event) => {
    const move = MOVES.get(event.key);
    const cell = (event.target as Element).closest<HTMLTableCellElement>('td, th');
    if (!move || !cell || event.altKey || event.metaKey) return;
    event.preventDefault();
    const row = table.rows[cell.closest('tr')!.rowIndex + move[0]];
    row?.cells[cell.cellIndex + move[1]]?.querySelector<HTMLElement>('a, button')?.focus();
  });
}
