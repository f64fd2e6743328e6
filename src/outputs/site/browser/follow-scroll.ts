/** Marks the line of the member at the top of the window, and keeps it in view within its list. */
export function followScroll(list: Element, lines: ReadonlyMap<Element, HTMLElement>): void {
  const members = [...document.querySelectorAll('.member')];
  const inView = new Set<Element>();
  let current: HTMLElement | undefined;
  const observer = new IntersectionObserver(
    (changes) => {
      for (const { target, isIntersecting } of changes) {
        if (isIntersecting) inView.add(target);
        else inView.delete(target);
      }
      const top = members.find((member) => inView.has(member));
      current?.firstElementChild?.removeAttribute('aria-current');
      current = top && lines.get(top);
      current?.firstElementChild?.setAttribute('aria-current', 'location');
      const line = current?.getBoundingClientRect();
      const frame = list.getBoundingClientRect();
      if (line?.height && (line.top < frame.top || line.bottom > frame.bottom))
        list.scrollTop += line.top - frame.top - frame.height / 2;
    },
    // The top of the window is ignored: the header covers it, and after a jump it shows a strip of the previous member.
    { rootMargin: '-90px 0px 0px 0px' },
  );
  for (const member of members) observer.observe(member);
}
