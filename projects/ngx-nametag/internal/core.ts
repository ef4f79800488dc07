// The root entry point's private exports, under their own names.
export {
  ɵConnection as Connection,
  ɵField as Field,
  ɵFormProblems as FormProblems,
  ɵWiring as Wiring,
  ɵdescribingIds as describingIds,
  ɵinjectAnnouncer as injectAnnouncer,
  ɵkeepEarlyEntry as keepEarlyEntry,
  ɵlabelledErrors as labelledErrors,
  ɵrepeatDescription as repeatDescription,
  ɵtranslate as translate,
  ɵvalidateRequired as validateRequired,
} from 'ngx-nametag';
