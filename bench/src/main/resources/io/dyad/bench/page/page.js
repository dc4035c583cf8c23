function saveButton(label, fileName, content) {
  const button = Object.assign(document.createElement('button'), { textContent: label, title: `Save ${fileName}` });
  button.addEventListener('click', () => {
    const href = URL.createObjectURL(new Blob([content()]));
    Object.assign(document.createElement('a'), { href, download: fileName }).click();
    URL.revokeObjectURL(href);
  });
  return button;
}

function buttonRow(...buttons) {
  const row = Object.assign(document.createElement('div'), { className: 'save' });
  row.append(...buttons);
  return row;
}

function sortBy(heading) {
  const body = heading.closest('table').tBodies[0];
  const direction = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', direction > 0 ? 'ascending' : 'descending');
  const text = row => row.cells[heading.cellIndex].textContent;
  const byWords = (a, b) => direction * text(a).localeCompare(text(b), 'en', { numeric: true });
  const byValue = (a, b) => {
    const [x, y] = [parseFloat(text(a)), parseFloat(text(b))];
    // Absent numbers go last in either direction.
    return isNaN(x) || isNaN(y) ? isNaN(x) - isNaN(y) : direction * (x - y);
  };
  body.append(...[...body.rows].sort(heading.classList.contains('number') ? byValue : byWords));
}

for (const heading of document.querySelectorAll('th')) {
  heading.tabIndex = 0;
  heading.addEventListener('click', () => sortBy(heading));
  heading.addEventListener('keydown', event => event.key === 'Enter' && sortBy(heading));
}

for (const table of document.querySelectorAll('.table')) {
  const { name, csv, latex } = table.dataset;
  table.after(buttonRow(saveButton('CSV', `${name}.csv`, () => csv), saveButton('LaTeX', `${name}.tex`, () => latex)));
}

function offerFigures() {
  for (const svg of document.querySelectorAll('figure > svg:last-child')) {
    const name = svg.getAttribute('aria-label').toLowerCase().replace(/\W+/g, '-');
    svg.after(buttonRow(saveButton('SVG', `${name}.svg`, () => new XMLSerializer().serializeToString(svg))));
  }
}
offerFigures();
document.addEventListener('figures-added', offerFigures);

document.querySelectorAll('h2').forEach((heading, index) => {
  heading.id = `section-${index + 1}`;
  const link = Object.assign(document.createElement('a'), { href: `#${heading.id}`, textContent: heading.textContent });
  document.querySelector('nav').append(link);
});
