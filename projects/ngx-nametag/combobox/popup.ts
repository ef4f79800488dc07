import {
  ConnectedPosition,
  OverlayRef,
  createFlexibleConnectedPositionStrategy,
  createOverlayRef,
} from '@angular/cdk/overlay';
import { TemplatePortal } from '@angular/cdk/portal';
import {
  Directive,
  Injector,
  NgZone,
  OnChanges,
  OnDestroy,
  TemplateRef,
  ViewContainerRef,
  afterEveryRender,
  inject,
  input,
  output,
} from '@angular/core';

const POSITIONS: ConnectedPosition[] = [
  { originX: 'start', originY: 'bottom', overlayX: 'start', overlayY: 'top' },
  { originX: 'start', originY: 'top', overlayX: 'start', overlayY: 'bottom' },
];

/** Shows its template in an overlay under an element, or above it where there is more room. */
@Directive({ selector: 'ng-template[ntPopup]' })
export class Popup implements OnChanges, OnDestroy {
  /** The element to open at, or null to close. */
  readonly ntPopup = input.required<HTMLElement | null>();
  /** Emits when the element has scrolled out of sight. Nothing clips the overlay, which would float on alone. */
  readonly ntPopupStranded = output();

  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly portal = new TemplatePortal(inject(TemplateRef), inject(ViewContainerRef));
  private close?: () => void;

  ngOnChanges(): void {
    const origin = this.ntPopup();
    this.close?.();
    this.close = origin ? this.open(origin) : undefined;
  }

  ngOnDestroy(): void {
    this.close?.();
  }

  private open(origin: HTMLElement): () => void {
    const { injector } = this;
    const document = origin.ownerDocument;
    const overlay = createOverlayRef(injector, {
      // Beside the origin, a popover is neither inert under a modal dialog nor cut off by it, and inherits the theme.
      usePopover: true,
      positionStrategy: createFlexibleConnectedPositionStrategy(injector, origin)
        .withPopoverLocation('inline')
        .withPositions(POSITIONS)
        .withGrowAfterOpen()
        .withPush(false),
      // The CDK only knows of the `dir` attributes that its own directive is on.
      direction: getComputedStyle(origin).direction === 'rtl' ? 'rtl' : 'ltr',
      width: origin.offsetWidth,
    });
    overlay.attach(this.portal);

    const follow = follower(origin, overlay);
    // A chip or an error moves the origin, and the CDK does not hear a dialog or a panel scroll.
    const renders = afterEveryRender({ earlyRead: follow }, { injector, manualCleanup: true });
    const listening = new AbortController();
    this.zone.runOutsideAngular(() => {
      const options = { capture: true, passive: true, signal: listening.signal };
      for (const root of new Set([document, origin.getRootNode()])) root.addEventListener('scroll', follow, options);
      document.defaultView?.addEventListener('resize', follow, options);
    });
    const sight = watchSight(origin, () => this.zone.run(() => this.ntPopupStranded.emit()));
    return () => {
      sight?.disconnect();
      renders.destroy();
      listening.abort();
      overlay.dispose();
    };
  }
}

/** Returns a function that places the overlay again if it or its origin has changed. */
function follower(origin: HTMLElement, overlay: OverlayRef): () => void {
  let placed = '';
  return () => {
    const { x, y, width, height } = origin.getBoundingClientRect();
    const describe = (): string => [x, y, width, height, overlay.overlayElement.offsetHeight].join();
    if (describe() === placed) return;
    overlay.updateSize({ width });
    overlay.updatePosition();
    placed = describe();
  };
}

/** Calls back when an element goes out of sight, behind the edge of the window or of anything that scrolls. */
function watchSight(element: HTMLElement, onLost: () => void): IntersectionObserver | undefined {
  // An app's tests may run in jsdom, which has none.
  if (typeof IntersectionObserver === 'undefined') return undefined;
  let wasSeen = false;
  const observer = new IntersectionObserver((entries) => {
    for (const { isIntersecting } of entries) {
      if (isIntersecting) wasSeen = true;
      else if (wasSeen) onLost();
      // An arrow key opens the list of a focused input wherever that is.
      else element.scrollIntoView({ block: 'nearest' });
    }
  });
  observer.observe(element);
  return observer;
}
