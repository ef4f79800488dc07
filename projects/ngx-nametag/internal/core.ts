// The root entry point's private exports, under their own names.
export {
  ɵConnection as Connection,
  ɵField as Field,
  ɵFormProblems as FormProblems,
  ɵWiring as Wiring,
  ɵinjectAnnouncer as injectAnnouncer,
  ɵisReplayed as isReplayed,
  ɵkeepEarlyEntry as keepEarlyEntry,
  ɵlabelledErrors as labelledErrors,
  ɵleavesGroup as leavesGroup,
  ɵrepeatDescription as repeatDescription,
  ɵreport as report,
  ɵsetAttribute as setAttribute,
} from 'ngx-nametag';
