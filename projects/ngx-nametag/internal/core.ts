// The root entry point's private exports, under their own names.
export {
  ɵConnection as Connection,
  ɵField as Field,
  ɵFormProblems as FormProblems,
  ɵWiring as Wiring,
  ɵdescriptionIds as descriptionIds,
  ɵinjectAnnouncer as injectAnnouncer,
  ɵkeepEarlyEntry as keepEarlyEntry,
  ɵlabelledErrors as labelledErrors,
  ɵrepeatDescription as repeatDescription,
  ɵvalidateRequired as validateRequired,
} from 'ngx-nametag';
