const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/PdfPages-B_2AvoWd.js","assets/dist-DON3oP_U.js","assets/DashboardPage-CaSBFIO-.js","assets/Copyable-BWri-Su4.js","assets/QuorumBar-BVhFEOuu.js","assets/DocumentsPage-BDoIxX14.js","assets/DocumentDialogs-VnfiT3_9.js","assets/DocumentPage-DRWVj7Yw.js","assets/LegalHoldButton-qZxHYKZn.js","assets/AdminPage-Cz3PE3cl.js"])))=>i.map(i=>d[i]);
import{T as e,_ as t,a as n,b as r,c as i,d as a,f as o,g as s,h as c,i as l,m as u,n as d,o as f,p,r as m,s as h,u as g,v as _,x as ee,y as te}from"./dist-DON3oP_U.js";var v=e(r(),1),ne=v.createContext(!1),re=()=>v.useContext(ne);ne.Provider;var y=te(),ie=v.createContext(void 0),ae=e=>{let t=v.useContext(ie);if(e)return e;if(!t)throw Error(`No QueryClient set, use QueryClientProvider to set one`);return t},oe=({client:e,children:t})=>(v.useEffect(()=>(e.mount(),()=>{e.unmount()}),[e]),y.jsx(ie.Provider,{value:e,children:t})),se=v.createContext(function(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}()),ce=()=>v.useContext(se),b=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}},le=new class extends b{#e;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e();return window.addEventListener(`visibilitychange`,t,!1),()=>{window.removeEventListener(`visibilitychange`,t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(e=>{typeof e==`boolean`?this.setFocused(e):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e==`boolean`?this.#e:globalThis.document?.visibilityState!==`hidden`}},ue={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},x=new class{#e=ue;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},de=typeof window>`u`||`Deno`in globalThis;function S(){}function fe(e,t){return typeof e==`function`?e(t):e}function pe(e){return typeof e==`number`&&e>=0&&e!==1/0}function me(e,t){return Math.max(e+(t||0)-Date.now(),0)}function C(e,t){return typeof e==`function`?e(t):e}function he(e,t){let{type:n=`all`,exact:r,fetchStatus:i,predicate:a,queryKey:o,stale:s}=e;if(o){if(r){if(t.queryHash!==_e(o,t.options))return!1}else if(!T(t.queryKey,o))return!1}if(n!==`all`){let e=t.isActive();if(n===`active`&&!e||n===`inactive`&&e)return!1}return!(typeof s==`boolean`&&t.isStale()!==s||i&&i!==t.state.fetchStatus||a&&!a(t))}function ge(e,t){let{exact:n,status:r,predicate:i,mutationKey:a}=e;if(a){if(!t.options.mutationKey)return!1;if(n){if(w(t.options.mutationKey)!==w(a))return!1}else if(!T(t.options.mutationKey,a))return!1}return!(r&&t.state.status!==r||i&&!i(t))}function _e(e,t){return(t?.queryKeyHashFn||w)(e)}function w(e){return JSON.stringify(e,(e,t)=>it(t)?Object.keys(t).sort().reduce((e,n)=>(e[n]=t[n],e),{}):t)}function T(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e==`object`&&typeof t==`object`){if(Array.isArray(e)!==Array.isArray(t))return!1;if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!T(e[n],t[n]))return!1;return!0}let n=Object.keys(t);for(let r of n)if(!T(e[r],t[r]))return!1;return!0}return!1}var et=Object.prototype.hasOwnProperty;function tt(e,t,n=0){if(e===t)return e;if(n>500)return t;let r=rt(e)&&rt(t);if(!r&&!(it(e)&&it(t)))return t;let i=(r?e:Object.keys(e)).length,a=r?t:Object.keys(t),o=a.length,s=r?Array(o):{},c=0;for(let l=0;l<o;l++){let o=r?l:a[l],u=e[o],d=t[o];if(u===d){s[o]=u,(r?l<i:et.call(e,o))&&c++;continue}if(u===null||d===null||typeof u!=`object`||typeof d!=`object`){s[o]=d;continue}let f=tt(u,d,n+1);s[o]=f,f===u&&c++}return i===o&&c===i?e:s}function nt(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let n of Object.keys(e))if(!et.call(t,n)||e[n]!==t[n])return!1;return!0}function rt(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function it(e){if(!at(e))return!1;let t=Object.getPrototypeOf(e),n=t?.constructor;if(n===void 0)return!0;if(typeof n!=`function`)return!1;let r=n.prototype;return!(!at(r)||!r.hasOwnProperty(`isPrototypeOf`)||t!==Object.prototype)}function at(e){return Object.prototype.toString.call(e)===`[object Object]`}function ot(e,t,n){return typeof n.structuralSharing==`function`?n.structuralSharing(e,t):n.structuralSharing===!1?t:tt(e,t)}function st(e){return e}function ct(e,t,n,r){let i=r?[t,...e]:[...e,t];return n&&i.length>n?r?i.slice(0,n):i.slice(-n):i}var lt=Symbol();function ut(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===lt?()=>Promise.reject(Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function dt(e,t){return typeof e==`function`?e(...t):!!e}var ft=Symbol();function pt(e,t,n,r){let i=!1,a;return Object.defineProperties(e,{[ft]:{value:r},signal:{enumerable:!0,get:()=>(a??=t(),i||(i=!0,a.aborted?n():a.addEventListener(`abort`,n,{once:!0})),a)}}),e}var mt=()=>de,ht=()=>mt();function gt(e){return{onFetch:(t,n)=>{let r=t.options,i=t.fetchOptions?.meta?.fetchMore?.direction,a=t.state.data?.pages||[],o=t.state.data?.pageParams||[],s={pages:[],pageParams:[]},c=0,l=async()=>{let n=!1,l=t,u=e=>{pt(e,()=>t.signal,()=>n=!0,l[ft])},d=ut(t.options,t.fetchOptions),f=async(e,r,i)=>{if(n)return Promise.reject(t.signal.reason);if(r==null&&e.pages.length)return Promise.resolve(e);let a=(()=>{let e={client:t.client,queryKey:t.queryKey,pageParam:r,direction:i?`backward`:`forward`,meta:t.options.meta};return u(e),e})(),o=await d(a),{maxPages:s}=t.options;return{pages:ct(e.pages,o,s,i),pageParams:ct(e.pageParams,r,s,i)}};if(i&&a.length){let e=i===`backward`,t=e?en:_t,n={pages:a,pageParams:o};s=await f(n,t(r,n),e)}else{let t=e??a.length;do{let e=c===0?o[0]===void 0?r.initialPageParam:o[0]:_t(r,s);if(c>0&&e==null)break;s=await f(s,e),c++}while(c<t)}return s};t.fetchFn=t.options.persister?()=>t.options.persister?.(l,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},n):l}}}function _t(e,{pages:t,pageParams:n}){let r=t.length-1;return t.length>0?e.getNextPageParam(t[r],t,n[r],n):void 0}function en(e,{pages:t,pageParams:n}){return t.length>0?e.getPreviousPageParam?.(t[0],t,n[0],n):void 0}function tn(e,t){return t?_t(e,t)!=null:!1}function nn(e,t){return!t||!e.getPreviousPageParam?!1:en(e,t)!=null}var rn=function(e){setTimeout(e,0)},E=function(){let e=[],t=0,n=e=>{e()},r=e=>{e()},i=rn,a=r=>{t?e.push(r):i(()=>{n(r)})},o=()=>{let t=e;e=[],t.length&&i(()=>{r(()=>{t.forEach(e=>{n(e)})})})};return{batch:e=>{let n;t++;try{n=e()}finally{--t||o()}return n},batchCalls:e=>(...t)=>{a(()=>{e(...t)})},schedule:a,setNotifyFunction:e=>{n=e},setBatchNotifyFunction:e=>{r=e},setScheduler:e=>{i=e}}}(),an=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),pe(this.gcTime)&&(this.#e=x.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(ht()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(x.clearTimeout(this.#e),this.#e=void 0)}},on=new class extends b{#e=!0;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e(!0),n=()=>e(!1);return window.addEventListener(`online`,t,!1),window.addEventListener(`offline`,n,!1),()=>{window.removeEventListener(`online`,t),window.removeEventListener(`offline`,n)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}};function sn(e){return Math.min(1e3*2**e,3e4)}function cn(e){return(e??`online`)!==`online`||on.isOnline()}var ln=class extends Error{constructor(e){super(`CancelledError`),this.revert=e?.revert,this.silent=e?.silent}};function un(e){let t=!1,n=0,r,i=`pending`,a,o,s=new Promise((e,t)=>{a=e,o=t});s.catch(S);let c=()=>i!==`pending`,l=t=>{if(!c()){let n=new ln(t);h(n),e.onCancel?.(n)}},u=()=>{t=!0},d=()=>{t=!1},f=()=>le.isFocused()&&(e.networkMode===`always`||on.isOnline())&&e.canRun(),p=()=>cn(e.networkMode)&&e.canRun(),m=e=>{c()||(r?.(),i=`resolved`,a(e))},h=e=>{c()||(r?.(),i=`rejected`,o(e))},g=t=>new Promise(n=>{r=e=>{(c()||t())&&n(e)},e.onPause?.()}).then(()=>{r=void 0,c()||e.onContinue?.()}),_=()=>{if(c())return;let r,i=n===0?e.initialPromise:void 0;try{r=i??e.fn()}catch(e){r=Promise.reject(e)}Promise.resolve(r).then(m).catch(r=>{if(c())return;let i=e.retry??(ht()?0:3),a=e.retryDelay??sn,o=typeof a==`function`?a(n,r):a,s=i===!0||typeof i==`number`&&n<i||typeof i==`function`&&i(n,r);t||!s?h(r):(n++,e.onFail?.(n,r),function(e){return new Promise(t=>{x.setTimeout(t,e)})}(o).then(()=>c()||f()?void 0:g(f)).then(()=>{t?h(r):_()}))})};return{promise:s,status:()=>i,cancel:l,continue:()=>(r?.(),s),cancelRetry:u,continueRetry:d,canStart:p,start:()=>(p()?_():g(p).then(_),s)}}var dn=class extends an{#e;#t;#n;#r;#i;#a;#o;#s;#c;constructor(e){super(),this.#c=!1,this.#s=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#i=e.client,this.#r=this.#i.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=mn(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#a?.promise}setOptions(e){if(this.options={...this.#s,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let e=mn(this.options);e.data!==void 0&&(this.setState(pn(e.data,e.dataUpdatedAt)),this.#t=e)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus===`idle`&&this.#r.remove(this)}setData(e,t){let n=ot(this.state.data,e,this.options);return this.#u({data:n,type:`success`,dataUpdatedAt:t?.updatedAt,manual:t?.manual}),n}setState(e){this.#u({type:`setState`,state:e})}cancel(e){let t=this.#a?.promise;return this.#a?.cancel(e),t?t.then(S).catch(S):Promise.resolve()}destroy(){this.cancel({silent:!0}),super.destroy()}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>C(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===lt||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data!==void 0&&this.getObserversCount()>0&&this.observers.some(e=>C(e.options.staleTime,this)===`static`)}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e===`static`?!1:this.state.isInvalidated?!0:!me(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#a?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#a?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#r.notify({type:`observerAdded`,query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#a&&(this.#c||this.state.fetchStatus===`paused`&&this.state.status===`pending`?this.#a.cancel({revert:!0}):this.#a.cancelRetry()),this.#l()),this.#r.notify({type:`observerRemoved`,query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#u({type:`invalidate`})}async fetch(e,t){if(this.state.fetchStatus!==`idle`&&this.#a?.status()!==`rejected`){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#a&&this.#o)return this.#a.continueRetry(),this.#o}if(e&&this.setOptions(e),!this.options.queryFn){let e=this.observers.find(e=>e.options.queryFn);e&&this.setOptions(e.options)}let n=new AbortController,r=e=>{Object.defineProperties(e,{[ft]:{value:n.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#c=!0,n.signal)}})},i=()=>{let e=ut(this.options,t),n=(()=>{let e={client:this.#i,queryKey:this.queryKey,meta:this.meta};return r(e),e})();return this.#c=!1,this.options.persister?this.options.persister(e,n,this):e(n)},a=(()=>{let e={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#i,state:this.state,fetchFn:i};return r(e),e})();(this.#e===`infinite`?gt(this.options.pages):this.options.behavior)?.onFetch(a,this),this.#n=this.state,(this.state.fetchStatus===`idle`||this.state.fetchMeta!==a.fetchOptions?.meta)&&this.#u({type:`fetch`,meta:a.fetchOptions?.meta});let o=this.#a=un({initialPromise:t?.initialPromise,fn:a.fetchFn,onCancel:e=>{e instanceof ln&&e.revert&&this.setState({...this.#n,fetchStatus:`idle`}),n.abort()},onFail:(e,t)=>{this.#u({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#u({type:`pause`})},onContinue:()=>{this.#u({type:`continue`})},retry:a.options.retry,retryDelay:a.options.retryDelay,networkMode:a.options.networkMode,canRun:()=>!0}),s=(async()=>{try{let e=await o.promise;if(e===void 0)throw Error(`${this.queryHash} data is undefined`);return this.setData(e),this.#r.config.onSuccess?.(e,this),this.#r.config.onSettled?.(e,this.state.error,this),e}catch(e){if(e instanceof ln){if(e.silent){if(this.#a!==o&&this.#o)return this.#o;throw e}if(e.revert){if(this.state.data===void 0)throw e;return this.state.data}}throw this.#u({type:`error`,error:e}),this.#r.config.onError?.(e,this),this.#r.config.onSettled?.(this.state.data,e,this),e}finally{this.#a===o&&(this.#a=void 0,this.#o=void 0),this.#l()}})();return this.#o=s,o.start(),s}#l(){this.#r.get(this.queryHash)===this&&this.scheduleGc()}#u(e){let t=t=>{switch(e.type){case`failed`:return{...t,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case`pause`:return{...t,fetchStatus:`paused`};case`continue`:return{...t,fetchStatus:`fetching`};case`fetch`:return{...t,...fn(t.data,this.options),fetchMeta:e.meta??null};case`success`:{let n={...t,...pn(e.data,e.dataUpdatedAt),dataUpdateCount:t.dataUpdateCount+1,...!e.manual&&{fetchStatus:`idle`,fetchFailureCount:0,fetchFailureReason:null}};return this.#n=e.manual?n:void 0,n}case`error`:{let n=e.error;return{...t,error:n,errorUpdateCount:t.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:t.fetchFailureCount+1,fetchFailureReason:n,fetchStatus:`idle`,status:`error`,isInvalidated:!0}}case`invalidate`:return{...t,isInvalidated:!0};case`setState`:return{...t,...e.state}}};this.state=t(this.state),E.batch(()=>{this.observers.slice().forEach(e=>{e.onQueryUpdate()}),this.#r.notify({query:this,type:`updated`,action:e})})}};function fn(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:cn(t.networkMode)?`fetching`:`paused`,...e===void 0&&{error:null,status:`pending`}}}function pn(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:`success`}}function mn(e){let t=typeof e.initialData==`function`?e.initialData():e.initialData,n=t!==void 0,r=n?typeof e.initialDataUpdatedAt==`function`?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:n?r??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:n?`success`:`pending`,fetchStatus:`idle`}}var hn=class extends b{#e;#t=void 0;#n=void 0;#r=void 0;#i;#a;#o;#s;#c;#l;#u;#d;#f;#p=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#a=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),gn(this.#t,this.options)?this.#m():this.updateResult(),this.#y())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return _n(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return _n(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#b(),this.#x(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,n=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!=`boolean`&&typeof this.options.enabled!=`function`&&typeof C(this.options.enabled,this.#t)!=`boolean`)throw Error(`Expected enabled to be a boolean or a callback that returns a boolean`);this.#S(),this.#t.setOptions(this.options),t._defaulted&&!nt(this.options,t)&&this.#e.getQueryCache().notify({type:`observerOptionsUpdated`,query:this.#t,observer:this});let r=this.hasListeners();r&&er(this.#t,n,this.options,t)&&this.#m(),this.updateResult(),r&&(this.#t!==n||C(this.options.enabled,this.#t)!==C(t.enabled,this.#t)||C(this.options.staleTime,this.#t)!==C(t.staleTime,this.#t))&&this.#g();let i=this.#_();r&&(this.#t!==n||C(this.options.enabled,this.#t)!==C(t.enabled,this.#t)||i!==this.#f)&&this.#v(i)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),n=this.createResult(t,e);return nt(this.getCurrentResult(),n)||(this.#r=n,this.#i=e),n}getCurrentResult(){return this.#r}trackResult(e,t){return new Proxy(e,{get:(e,n)=>(this.trackProp(n),t?.(n),Reflect.get(e,n))})}trackProp(e){this.#p.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),n=this.#e.getQueryCache().build(this.#e,t),r=()=>{},i,a=new Promise(e=>{i=e,r=this.#e.getQueryCache().subscribe(i=>{i.type===`updated`&&i.query.queryHash===n.queryHash&&n.state.data!==void 0&&(r(),e(this.createResult(n,t)))})});return Promise.race([n.fetch(t).then(()=>{let e=this.createResult(n,t);return i?.(e),e}).finally(()=>{r()}),a])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#r))}#m(e){this.#S();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(S)),t}#h(e){return!ht()&&C(this.options.enabled,this.#t)!==!1&&pe(e)}#g(){this.#b();let e=C(this.options.staleTime,this.#t);if(this.#r.isStale||!this.#h(e))return;let t=me(this.#r.dataUpdatedAt,e)+1;this.#u=x.setTimeout(()=>{this.#r.isStale||this.updateResult()},t)}#_(){return C(this.options.refetchInterval,this.#t)??!1}#v(e){this.#x(),this.#f=e,this.#f!==0&&this.#h(this.#f)&&(this.#d=x.setInterval(()=>{(this.options.refetchIntervalInBackground||le.isFocused())&&this.#m()},this.#f))}#y(){this.#g(),this.#v(this.#_())}#b(){this.#u!==void 0&&(x.clearTimeout(this.#u),this.#u=void 0)}#x(){this.#d!==void 0&&(x.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let n=this.#t,r=this.options,i=this.#r,a=this.#i,o=e===n?this.#n:e.state,{state:s}=e,c={...s},l=!1,u;if(t._optimisticResults){let i=this.hasListeners(),a=!i&&gn(e,t),o=i&&er(e,n,t,r);(a||o)&&(c={...c,...fn(s.data,e.options)}),t._optimisticResults===`isRestoring`&&(c.fetchStatus=`idle`)}let{error:d,errorUpdatedAt:f,status:p}=c;u=c.data;let m=!1;if(t.placeholderData!==void 0&&u===void 0&&p===`pending`){let e,n=i?.isPlaceholderData&&t.placeholderData===a?.placeholderData;n?(e=i.data,m=!0):e=typeof t.placeholderData==`function`?t.placeholderData(this.#l?.state.data,this.#l):t.placeholderData,(n||e!==void 0)&&(p=`success`,u=ot(t.select&&!m?this.#s:i?.data,e,t),l=!0)}if(t.select&&u!==void 0&&!m){if(u===this.#s&&t.select===this.#o)u=this.#c;else try{this.#o=t.select,this.#s=u,u=t.select(u),u=ot(i?.data,u,t),this.#c=u,this.#a=null}catch(e){this.#a=e}}else u===void 0&&(this.#s=void 0,this.#a=null);this.#a&&(d=this.#a,u=this.#c,f=i?.error===d?i.errorUpdatedAt:Date.now(),p=`error`,l=!1);let h=c.fetchStatus===`fetching`,g=p===`pending`,_=p===`error`,ee=g&&h,te=u!==void 0;return{status:p,fetchStatus:c.fetchStatus,isPending:g,isSuccess:p===`success`,isError:_,isInitialLoading:ee,isLoading:ee,data:u,dataUpdatedAt:c.dataUpdatedAt,error:d,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>o.dataUpdateCount||c.errorUpdateCount>o.errorUpdateCount,isFetching:h,isRefetching:h&&!g,isLoadingError:_&&!te,isPaused:c.fetchStatus===`paused`,isPlaceholderData:l,isRefetchError:_&&te,isStale:tr(e,t),refetch:this.refetch,isEnabled:C(t.enabled,e)!==!1}}updateResult(){let e=this.#r,t=this.createResult(this.#t,this.options);if(this.#i=this.options,this.#t.state.data!==void 0&&(this.#l=this.#t),nt(t,e))return;this.#r=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:t}=this.options,n=typeof t==`function`?t():t;if(n===`all`||!n&&!this.#p.size||this.options.throwOnError&&this.#r.error!==e.error)return!0;for(let t of n??this.#p)if(this.#r[t]!==e[t])return!0;return!1})();E.batch(()=>{n&&this.listeners.forEach(e=>{e(this.#r)}),this.#e.getQueryCache().notify({query:this.#t,type:`observerResultsUpdated`})})}#S(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#n=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#y()}};function gn(e,t){return function(e,t){return C(t.enabled,e)!==!1&&e.state.data===void 0&&(e.state.status!==`error`||C(t.retryOnMount,e)!==!1)}(e,t)||e.state.data!==void 0&&_n(e,t,t.refetchOnMount)}function _n(e,t,n){if(C(t.enabled,e)!==!1&&C(t.staleTime,e)!==`static`){let r=C(n,e);return r===`always`||r!==!1&&tr(e,t)}return!1}function er(e,t,n,r){return(e!==t||C(r.enabled,e)===!1)&&(!n.suspense||e.state.status!==`error`)&&tr(e,n)}function tr(e,t){return C(t.enabled,e)!==!1&&e.isStaleByTime(C(t.staleTime,e))}var nr=class extends hn{constructor(e,t){super(e,t)}bindMethods(){super.bindMethods(),this.fetchNextPage=this.fetchNextPage.bind(this),this.fetchPreviousPage=this.fetchPreviousPage.bind(this)}setOptions(e){e._type=`infinite`,super.setOptions(e)}getOptimisticResult(e){return e._type=`infinite`,super.getOptimisticResult(e)}fetchNextPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`forward`}}})}fetchPreviousPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`backward`}}})}createResult(e,t){let{state:n}=e,r=super.createResult(e,t),{isFetching:i,isRefetching:a,isError:o,isRefetchError:s}=r,c=n.fetchMeta?.fetchMore?.direction,l=o&&c===`forward`,u=i&&c===`forward`,d=o&&c===`backward`,f=i&&c===`backward`;return{...r,fetchNextPage:this.fetchNextPage,fetchPreviousPage:this.fetchPreviousPage,hasNextPage:tn(t,n.data),hasPreviousPage:nn(t,n.data),isFetchNextPageError:l,isFetchingNextPage:u,isFetchPreviousPageError:d,isFetchingPreviousPage:f,isRefetchError:s&&!l&&!d,isRefetching:a&&!u&&!f}}},rr=class extends an{#e;#t;#n;#r;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#n=e.mutationCache,this.#t=[],this.state=e.state||ir(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#n.notify({type:`observerAdded`,mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.#n.has(this)&&this.scheduleGc(),this.#n.notify({type:`observerRemoved`,mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status===`pending`?this.scheduleGc():this.#n.remove(this))}continue(){return this.#r?.continue()??(this.state.status===`pending`?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#i({type:`continue`})},n={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},r=this.#r=un({fn:()=>this.options.mutationFn?this.options.mutationFn(e,n):Promise.reject(Error(`No mutationFn found`)),onFail:(e,t)=>{this.#i({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#i({type:`pause`})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#n.canRun(this)}),i=this.state.status===`pending`,a=!r.canStart();try{if(i)t();else{this.#i({type:`pending`,variables:e,isPaused:a}),this.#n.config.onMutate&&await this.#n.config.onMutate(e,this,n);let t=await this.options.onMutate?.(e,n);t!==this.state.context&&this.#i({type:`pending`,context:t,variables:e,isPaused:a})}this.state.isPaused&&r.canStart()&&t();let o=await r.start();return await this.#n.config.onSuccess?.(o,e,this.state.context,this,n),await this.options.onSuccess?.(o,e,this.state.context,n),await this.#n.config.onSettled?.(o,null,this.state.variables,this.state.context,this,n),await this.options.onSettled?.(o,null,e,this.state.context,n),this.#i({type:`success`,data:o}),o}catch(t){try{await this.#n.config.onError?.(t,e,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onError?.(t,e,this.state.context,n)}catch(e){Promise.reject(e)}try{await this.#n.config.onSettled?.(void 0,t,this.state.variables,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onSettled?.(void 0,t,e,this.state.context,n)}catch(e){Promise.reject(e)}throw this.#i({type:`error`,error:t}),t}finally{this.#r===r&&(this.#r=void 0),this.#n.runNext(this)}}#i(e){let t=t=>{switch(e.type){case`failed`:return{...t,failureCount:e.failureCount,failureReason:e.error};case`pause`:return{...t,isPaused:!0};case`continue`:return{...t,isPaused:!1};case`pending`:return{...t,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:`pending`,variables:e.variables,submittedAt:Date.now()};case`success`:return{...t,data:e.data,failureCount:0,failureReason:null,error:null,status:`success`,isPaused:!1};case`error`:return{...t,data:void 0,error:e.error,failureCount:t.failureCount+1,failureReason:e.error,isPaused:!1,status:`error`}}};this.state=t(this.state),E.batch(()=>{this.#t.forEach(t=>{t.onMutationUpdate(e)}),this.#n.notify({mutation:this,type:`updated`,action:e})})}};function ir(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:`idle`,variables:void 0,submittedAt:0}}var ar=class extends b{#e;#t;#n;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#n=0}build(e,t,n){let r=new rr({client:e,mutationCache:this,mutationId:++this.#n,options:e.defaultMutationOptions(t),state:n});return this.add(r),r}add(e){this.#e.add(e);let t=or(e);if(typeof t==`string`){let n=this.#t.get(t);n?n.push(e):this.#t.set(t,[e])}this.notify({type:`added`,mutation:e})}remove(e){if(this.#e.delete(e)){e.destroy();let t=or(e);if(typeof t==`string`){let n=this.#t.get(t);if(n){if(n.length>1){let t=n.indexOf(e);t!==-1&&n.splice(t,1)}else n[0]===e&&this.#t.delete(t)}}}this.notify({type:`removed`,mutation:e})}has(e){return this.#e.has(e)}canRun(e){let t=or(e);if(typeof t==`string`){let n=this.#t.get(t)?.find(e=>e.state.status===`pending`);return!n||n===e}return!0}runNext(e){let t=or(e);return typeof t==`string`?(this.#t.get(t)?.find(t=>t!==e&&t.state.isPaused))?.continue()??Promise.resolve():Promise.resolve()}clear(){E.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(e=>e.destroy()),e.forEach(e=>{this.notify({type:`removed`,mutation:e})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(e=>ge(t,e))}findAll(e={}){return this.getAll().filter(t=>ge(e,t))}notify(e){E.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(e=>e.state.isPaused);return E.batch(()=>Promise.all(e.map(e=>e.continue().catch(S))))}};function or(e){return e.options.scope?.id}var sr=class extends b{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,n){let r=t.queryKey,i=t.queryHash??_e(r,t),a=this.get(i);return a||(a=new dn({client:e,queryKey:r,queryHash:i,options:e.defaultQueryOptions(t),state:n,defaultOptions:e.getQueryDefaults(r)}),this.add(a)),a}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:`added`,query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:`removed`,query:e}))}clear(){E.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(e=>he(t,e))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(t=>he(e,t)):t}notify(e){E.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){E.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){E.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}},cr=class{#e;#t;#n;#r;#i;#a;#o;#s;constructor(e={}){this.#e=e.queryCache||new sr,this.#t=e.mutationCache||new ar,this.#n=e.defaultOptions||{},this.#r=new Map,this.#i=new Map,this.#a=0}mount(){this.#a++,this.#a===1&&(this.#o=le.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#s=on.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#a--,this.#a===0&&(this.#o?.(),this.#o=void 0,this.#s?.(),this.#s=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:`fetching`}).length}isMutating(e){return this.#t.findAll({...e,status:`pending`}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),n=this.#e.build(this,t),r=n.state.data;return r===void 0?this.fetchQuery(e):(e.revalidateIfStale&&n.isStaleByTime(C(t.staleTime,n))&&this.prefetchQuery(t),Promise.resolve(r))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:e,state:t})=>[e,t.data])}setQueryData(e,t,n){let r=this.defaultQueryOptions({queryKey:e}),i=fe(t,this.#e.get(r.queryHash)?.state.data);if(i!==void 0)return this.#e.build(this,r).setData(i,{...n,manual:!0})}setQueriesData(e,t,n){return E.batch(()=>this.#e.findAll(e).map(({queryKey:e})=>[e,this.setQueryData(e,t,n)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;E.batch(()=>{t.findAll(e).forEach(e=>{t.remove(e)})})}resetQueries(e,t){let n=this.#e;return E.batch(()=>{let r=n.findAll(e),i=new Set(r);return r.forEach(e=>{e.reset()}),this.refetchQueries({type:`active`,predicate:e=>i.has(e)},t)})}cancelQueries(e,t={}){let n={revert:!0,...t},r=E.batch(()=>this.#e.findAll(e).map(e=>e.cancel(n)));return Promise.all(r).then(S).catch(S)}invalidateQueries(e,t={}){return E.batch(()=>(this.#e.findAll(e).forEach(e=>{e.invalidate()}),e?.refetchType===`none`?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??`active`},t)))}refetchQueries(e,t={}){let n={...t,cancelRefetch:t.cancelRefetch??!0},r=E.batch(()=>this.#e.findAll(e).filter(e=>!e.isDisabled()&&!e.isStatic()).map(e=>{let t=e.fetch(void 0,n),r=e.state.fetchStatus===`paused`;return(!n.throwOnError||r)&&(t=t.catch(S)),r?Promise.resolve():t}));return Promise.all(r).then(S)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t),r=n.isStaleByTime(C(t.staleTime,n))?await n.fetch(t):n.state.data,i=t.select;return i?i(r):r}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t);return n.isStaleByTime(C(t.staleTime,n))?n.fetch(t):Promise.resolve(n.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(S).catch(S)}infiniteQuery(e){return e._type=`infinite`,this.query(e)}fetchInfiniteQuery(e){return e._type=`infinite`,this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(S).catch(S)}ensureInfiniteQueryData(e){return e._type=`infinite`,this.ensureQueryData(e)}resumePausedMutations(){return on.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#n}setDefaultOptions(e){this.#n=e}setQueryDefaults(e,t){this.#r.set(w(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#r.values()],n={};return t.forEach(t=>{T(e,t.queryKey)&&Object.assign(n,t.defaultOptions)}),n}setMutationDefaults(e,t){this.#i.set(w(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#i.values()],n={};return t.forEach(t=>{T(e,t.mutationKey)&&Object.assign(n,t.defaultOptions)}),n}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#n.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||=_e(t.queryKey,t),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!==`always`),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode=`offlineFirst`),t.queryFn===lt&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#n.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}},lr=(e,t,n)=>{let r=n?.state.status===`error`&&typeof e.throwOnError==`function`?dt(e.throwOnError,[n.state.error,n]):e.throwOnError;(e.suspense||r)&&(t.isReset()||(e.retryOnMount=!1))},ur=e=>{v.useEffect(()=>{e.clearReset()},[e])},dr=({result:e,errorResetBoundary:t,throwOnError:n,query:r,suspense:i})=>e.isError&&!t.isReset()&&!e.isFetching&&r&&(i&&e.data===void 0||dt(n,[e.error,r])),fr=e=>{if(e.suspense){let t=1e3,n=e=>e===`static`?e:Math.max(e??t,t),r=e.staleTime;e.staleTime=typeof r==`function`?(...e)=>n(r(...e)):n(r),typeof e.gcTime==`number`&&(e.gcTime=Math.max(e.gcTime,t))}},pr=(e,t)=>e?.suspense&&t.isPending,mr=(e,t,n)=>t.fetchOptimistic(e).catch(()=>{n.clearReset()});function hr(e,t,n){let r=re(),i=ce(),a=ae(n),o=a.defaultQueryOptions(e),s=a.getQueryCache().get(o.queryHash),c=e.subscribed!==!1;o._optimisticResults=r?`isRestoring`:c?`optimistic`:void 0,fr(o),lr(o,i,s),ur(i);let[l]=v.useState(()=>new t(a,o)),u=l.getOptimisticResult(o);v.useEffect(()=>{l.setOptions(o)},[o,l]);let d=!r&&c;if(v.useSyncExternalStore(v.useCallback(e=>{let t=d?l.subscribe(E.batchCalls(e)):S;return l.updateResult(),t},[l,d]),()=>l.getCurrentResult(),()=>l.getCurrentResult()),pr(o,u))throw mr(o,l,i);if(dr({result:u,errorResetBoundary:i,throwOnError:o.throwOnError,query:s,suspense:o.suspense}))throw u.error;return o.notifyOnChangeProps?u:l.trackResult(u)}function gr(e,t){return hr(e,hn,t)}var _r=t();async function D(e,t,r=l.get()?.token){let i=await(await fetch(`/graphql`,{method:`POST`,headers:{"Content-Type":`application/json`,...r&&{Authorization:`Bearer ${r}`}},body:JSON.stringify({query:e.toString(),variables:t})}).catch(()=>{throw new p(`OFFLINE`)})).json().catch(()=>({}));if(i.errors?.[0]){let e=p.from(i.errors[0]);throw e.code===`UNAUTHENTICATED`&&r&&r===l.get()?.token&&n(`expired`),e}if(!i.data)throw new p(`UNAVAILABLE`);return i.data}function ei(e){let{pathname:t,search:n}=new URL(e,location.href);return location.origin+t+n}var ti=new cr({defaultOptions:{queries:{networkMode:`always`,retry:(e,t)=>e<2&&c(t,`OFFLINE`,`UNAVAILABLE`,`RATE_LIMITED`)}}}),O=()=>ti.invalidateQueries();async function ni(e,t){let n=await D(e,t);return await O(),n}function k(e,t,{enabled:n,keepPrevious:r}={}){return gr({queryKey:[e.toString(),t],queryFn:()=>D(e,t),enabled:n,placeholderData:r?st:void 0})}function ri(e,t,n){return function(e,t){return hr(e,nr,t)}({queryKey:[e.toString(),t,`pages`],initialPageParam:null,queryFn:async({pageParam:r})=>n(await D(e,{...t,after:r}))??null,getNextPageParam:e=>e?.pageInfo.hasNextPage?e.pageInfo.endCursor:null,select:({pages:e})=>e.flatMap(e=>e?.nodes??[]),placeholderData:st})}var ii=`countersign.language`,ai={},A=a(`en`);async function oi(e){ai=e===`es`?(await m(async()=>{let{default:e}=await import(`./spanish-CYyMCsxQ.js`);return{default:e}},[])).default:{},document.documentElement.lang=e,A.set(e)}function si(e){return localStorage.setItem(ii,e),oi(e)}function j(e,t={}){return(ai[e]??e).replace(/{(\w+)}/g,(e,n)=>t[n]?.toLocaleString(A.get())??e)}function ci(e,t,n){return j(e===1?t:n,{count:e})}var li=e=>(e.match(/\d+[xX]\d+|[A-Z]?[a-z]+|[A-Z]|\d+/g)??[]).join(`-`).toLowerCase();function ui(e,t,n=[]){if(t==null)throw Error(`[lucide]: iconNode is required when icon name is used`);return{name:li(e),size:24,node:t,...n.length>0?{aliases:n}:{}}}var di=e=>{let t=``,n=!1;for(let r of e)r===`-`||r===`_`||r<=` `?n=t.length>0:(t.length===0?t+=r.toLowerCase():t+=n?r.toUpperCase():r,n=!1);return t},fi=e=>{let t=di(e);return t.charAt(0).toUpperCase()+t.slice(1)},pi=(...e)=>{let t=new Set;for(let n of e)if(typeof n==`string`)for(let e of n.split(/\s+/))e&&t.add(e);return[...t].join(` `)},M={xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,"stroke-width":2,"stroke-linecap":`round`,"stroke-linejoin":`round`};function mi(e){return e!=null}function hi(e,t={}){let n=t.attributeNames??{},r=e=>n[e]??e,i=e.size??e.width??M.width,a=e.size??e.height??M.height,o=e.aliases?.filter(e=>typeof e==`string`&&e.trim()!==``).map(e=>`lucide-${e}`)??[],s=[...e.name?[`lucide-${e.name}`]:[],...o],c=t.className?.split(` `).filter(Boolean)??[],l=t.includeDefaultClasses===!1?pi(...c):pi(`lucide`,...s,...c),u=t.strokeWidth??M[`stroke-width`];if(t.absoluteStrokeWidth){let n=Number(u)*Number(e.size??e.width??M.width)/Number(t.size??t.width??M.width);Number.isFinite(n)&&(u=n)}return[`svg`,{...Object.entries(M).reduce((e,[t,n])=>(e[r(t)]=n,e),{}),...`color`in t&&t.color&&{[r(`stroke`)]:t.color},...`size`in t&&mi(t.size)&&{[r(`width`)]:t.size,[r(`height`)]:t.size},...`width`in t&&mi(t.width)&&{[r(`width`)]:t.width},...`height`in t&&mi(t.height)&&{[r(`height`)]:t.height},[r(`stroke-width`)]:u,...l&&{[r(`class`)]:l},[r(`viewBox`)]:`0 0 ${i} ${a}`,...t.hasA11yProp===!1?{[r(`aria-hidden`)]:`true`}:{},...`attributes`in t&&t.attributes},e.node.map(e=>{let[n,i,a]=e,o=t.nonScalingStroke?{[r(`vector-effect`)]:`non-scaling-stroke`,...i}:i;return a?[n,o,a]:[n,o]})]}function gi(e,t={}){return hi(e,{...t,attributeNames:{...t.attributeNames,class:`className`,"stroke-width":`strokeWidth`,"stroke-linecap":`strokeLinecap`,"stroke-linejoin":`strokeLinejoin`,"vector-effect":`vectorEffect`}})}var _i=e=>{if(typeof e!=`object`||!e)return!1;for(let t in e)if(Object.prototype.hasOwnProperty.call(e,t)&&(t.startsWith(`aria-`)||t===`role`||t===`title`)&&e[t]!=null)return!0;return!1},ea=v.createContext({}),ta=()=>v.useContext(ea),na=v.forwardRef(({color:e,size:t,width:n,height:r,strokeWidth:i,absoluteStrokeWidth:a,nonScalingStroke:o,className:s=``,children:c,iconNode:l=[],icon:u={node:l,aliases:[],size:24},...d},f)=>{let{size:p=24,strokeWidth:m=2,absoluteStrokeWidth:h=!1,nonScalingStroke:g=!1,color:_=`currentColor`,className:ee=``}=ta()??{},te=_i(d),[ne,re,y=[]]=gi(u,{color:e??_,width:n??t??p,height:r??t??p,strokeWidth:i??m,absoluteStrokeWidth:a??h,nonScalingStroke:o??g,className:pi(ee,s),hasA11yProp:te,attributes:d});return v.createElement(ne,{ref:f,...re},[...y.map(([e,t])=>v.createElement(e,t)),...Array.isArray(c)?c:[c]])});function N(e,t=[],n=[]){let r=typeof e==`string`?ui(e,t,n):e,i=v.forwardRef(({className:e,...t},n)=>v.createElement(na,{ref:n,icon:r,className:e,...t}));return r.name&&(i.displayName=fi(r.name)),i}var ra={name:`badge-check`,size:24,node:[[`path`,{d:`M3.85 8.62a4 4 0 0 1 4.78-4.77 4 4 0 0 1 6.74 0 4 4 0 0 1 4.78 4.78 4 4 0 0 1 0 6.74 4 4 0 0 1-4.77 4.78 4 4 0 0 1-6.75 0 4 4 0 0 1-4.78-4.77 4 4 0 0 1 0-6.76`,key:`18242g`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`verified`]};ra.node;var ia=N(ra),aa={name:`braces`,size:24,node:[[`path`,{d:`M8 3H7a2 2 0 0 0-2 2v5a2 2 0 0 1-2 2 2 2 0 0 1 2 2v5c0 1.1.9 2 2 2h1`,key:`ezmyqa`}],[`path`,{d:`M16 21h1a2 2 0 0 0 2-2v-5c0-1.1.9-2 2-2a2 2 0 0 1-2-2V5a2 2 0 0 0-2-2h-1`,key:`e1hn23`}]],aliases:[`curly-braces`]};aa.node;var oa=N(aa),sa={name:`building-complex`,size:24,node:[[`path`,{d:`M10 12h4`,key:`a56b0p`}],[`path`,{d:`M10 8h4`,key:`1sr2af`}],[`path`,{d:`M14 21v-3a2 2 0 0 0-4 0v3`,key:`1rgiei`}],[`path`,{d:`M6 10H4a2 2 0 0 0-2 2v7a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2V9a2 2 0 0 0-2-2h-2`,key:`secmi2`}],[`path`,{d:`M6 21V5a2 2 0 0 1 2-2h8a2 2 0 0 1 2 2v16`,key:`16ra0t`}]],aliases:[`building-2`]};sa.node;var ca=N(sa),la={name:`calendar-clock`,size:24,node:[[`path`,{d:`M16 2v3`,key:`otl347`}],[`path`,{d:`M17 15.5v1.7l1 .625`,key:`100ewj`}],[`path`,{d:`M21 8.936V5a2 2 0 0 0-2-2H5a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h3.935`,key:`bb81qd`}],[`path`,{d:`M3 9h9.873`,key:`7y8bi6`}],[`path`,{d:`M8 2v3`,key:`1ioesn`}],[`circle`,{cx:`17`,cy:`17`,r:`5`,key:`1op1d2`}]]};la.node;var ua=N(la),da={name:`camera`,size:24,node:[[`path`,{d:`M13.997 4a2 2 0 0 1 1.76 1.05l.486.9A2 2 0 0 0 18.003 7H20a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2h1.997a2 2 0 0 0 1.759-1.048l.489-.904A2 2 0 0 1 10.004 4z`,key:`18u6gg`}],[`circle`,{cx:`12`,cy:`13`,r:`3`,key:`1vg3eu`}]]};da.node;var fa=N(da),pa={name:`check-check`,size:24,node:[[`path`,{d:`M18 6 7 17l-5-5`,key:`116fxf`}],[`path`,{d:`m22 10-7.5 7.5L13 16`,key:`ke71qq`}]]};pa.node;var ma=N(pa),ha={name:`chevron-left`,size:24,node:[[`path`,{d:`m15 18-6-6 6-6`,key:`1wnfg3`}]]};ha.node;var ga=N(ha),_a={name:`circle-check`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`check-circle-2`]};_a.node;var eo=N(_a),to={name:`circle-exclamation-point`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`line`,{x1:`12`,x2:`12`,y1:`8`,y2:`12`,key:`1pkeuh`}],[`line`,{x1:`12`,x2:`12.01`,y1:`16`,y2:`16`,key:`4dfq90`}]],aliases:[`alert-circle`,`circle-alert`]};to.node;var no=N(to),ro={name:`download`,size:24,node:[[`path`,{d:`M12 15V3`,key:`m9g1x1`}],[`path`,{d:`M21 15v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4`,key:`ih7n3h`}],[`path`,{d:`m7 10 5 5 5-5`,key:`brsn70`}]]};ro.node;var io=N(ro),ao={name:`eraser`,size:24,node:[[`path`,{d:`M21 21H8a2 2 0 0 1-1.42-.587l-3.994-3.999a2 2 0 0 1 0-2.828l10-10a2 2 0 0 1 2.829 0l5.999 6a2 2 0 0 1 0 2.828L12.834 21`,key:`g5wo59`}],[`path`,{d:`m5.082 11.09 8.828 8.828`,key:`1wx5vj`}]]};ao.node;var oo=N(ao),so={name:`external-link`,size:24,node:[[`path`,{d:`M15 3h6v6`,key:`1q9fwt`}],[`path`,{d:`M10 14 21 3`,key:`gplh6r`}],[`path`,{d:`M18 13v6a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2h6`,key:`a6xqqp`}]]};so.node;var co=N(so),lo={name:`file-badge`,size:24,node:[[`path`,{d:`M13 22h5a2 2 0 0 0 2-2V8a2.4 2.4 0 0 0-.706-1.706l-3.588-3.588A2.4 2.4 0 0 0 14 2H6a2 2 0 0 0-2 2v3.3`,key:`cvl1xm`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m7.69 16.479 1.29 4.88a.5.5 0 0 1-.698.591l-1.843-.849a1 1 0 0 0-.879.001l-1.846.85a.5.5 0 0 1-.692-.593l1.29-4.88`,key:`1ff7gj`}],[`circle`,{cx:`6`,cy:`14`,r:`3`,key:`a1xfv6`}]],aliases:[`file-badge-2`]};lo.node;var uo=N(lo),fo={name:`file-image`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`circle`,{cx:`10`,cy:`12`,r:`2`,key:`737tya`}],[`path`,{d:`m20 17-1.296-1.296a2.41 2.41 0 0 0-3.408 0L9 22`,key:`wt3hpn`}]]};fo.node;var po=N(fo),mo={name:`file-lock`,size:24,node:[[`path`,{d:`M4 9.8V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.706.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2h-3`,key:`1432pc`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M9 17v-2a2 2 0 0 0-4 0v2`,key:`168m41`}],[`rect`,{width:`8`,height:`5`,x:`3`,y:`17`,rx:`1`,key:`o8vfew`}]],aliases:[`file-lock-2`]};mo.node;var ho=N(mo),go={name:`file-text`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M10 9H8`,key:`b1mrlr`}],[`path`,{d:`M16 13H8`,key:`t4e002`}],[`path`,{d:`M16 17H8`,key:`z1uh3a`}]]};go.node;var _o=N(go),es={name:`file-up`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M12 12v6`,key:`3ahymv`}],[`path`,{d:`m15 15-3-3-3 3`,key:`15xj92`}]]};es.node;var ts=N(es),ns={name:`files`,size:24,node:[[`path`,{d:`M15 2h-4a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 2-2V8`,key:`14sh0y`}],[`path`,{d:`M16.706 2.706A2.4 2.4 0 0 0 15 2v5a1 1 0 0 0 1 1h5a2.4 2.4 0 0 0-.706-1.706z`,key:`1970lx`}],[`path`,{d:`M5 7a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 1.732-1`,key:`l4dndm`}]]};ns.node;var rs=N(ns),is={name:`id-card`,size:24,node:[[`path`,{d:`M13 19a4 4 0 0 0-8 0`,key:`dyctgp`}],[`path`,{d:`M16 10h2`,key:`8sgtl7`}],[`path`,{d:`M16 14h2`,key:`epxaof`}],[`circle`,{cx:`9`,cy:`12`,r:`3`,key:`u3jwor`}],[`rect`,{x:`2`,y:`5`,width:`20`,height:`14`,rx:`2`,key:`qneu4z`}]]};is.node;var as=N(is),os={name:`inbox`,size:24,node:[[`polyline`,{points:`22 12 16 12 14 15 10 15 8 12 2 12`,key:`o97t9d`}],[`path`,{d:`M5.45 5.11 2 12v6a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2v-6l-3.45-6.89A2 2 0 0 0 16.76 4H7.24a2 2 0 0 0-1.79 1.11`,key:`1gpv7n`}]]};os.node;var ss=N(os),cs={name:`info`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`M12 16v-4`,key:`1dtifu`}],[`path`,{d:`M12 8h.01`,key:`e9boi3`}]]};cs.node;var ls=N(cs),us={name:`layout-dashboard`,size:24,node:[[`rect`,{width:`7`,height:`9`,x:`3`,y:`3`,rx:`1`,key:`10lvy0`}],[`rect`,{width:`7`,height:`5`,x:`14`,y:`3`,rx:`1`,key:`16une8`}],[`rect`,{width:`7`,height:`9`,x:`14`,y:`12`,rx:`1`,key:`1hutg5`}],[`rect`,{width:`7`,height:`5`,x:`3`,y:`16`,rx:`1`,key:`ldoo1y`}]]};us.node;var ds=N(us),fs={name:`loader-circle`,size:24,node:[[`path`,{d:`M21 12a9 9 0 1 1-6.219-8.56`,key:`13zald`}]],aliases:[`loader-2`]};fs.node;var ps=N(fs),ms={name:`log-out`,size:24,node:[[`path`,{d:`m16 17 5-5-5-5`,key:`1bji2h`}],[`path`,{d:`M21 12H9`,key:`dn1m92`}],[`path`,{d:`M9 21H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h4`,key:`1uf3rs`}]]};ms.node;var hs=N(ms),gs={name:`paperclip`,size:24,node:[[`path`,{d:`m16 6-8.414 8.586a2 2 0 0 0 2.829 2.829l8.414-8.586a4 4 0 1 0-5.657-5.657l-8.379 8.551a6 6 0 1 0 8.485 8.485l8.379-8.551`,key:`1miecu`}]]};gs.node;var _s=N(gs),ec={name:`pen-line`,size:24,node:[[`path`,{d:`M13 21h8`,key:`1jsn5i`}],[`path`,{d:`M21.174 6.812a1 1 0 0 0-3.986-3.987L3.842 16.174a2 2 0 0 0-.5.83l-1.321 4.352a.5.5 0 0 0 .623.622l4.353-1.32a2 2 0 0 0 .83-.497z`,key:`1a8usu`}]],aliases:[`edit-3`]};ec.node;var tc=N(ec),nc={name:`plus`,size:24,node:[[`path`,{d:`M5 12h14`,key:`1ays0h`}],[`path`,{d:`M12 5v14`,key:`s699le`}]]};nc.node;var rc=N(nc),ic={name:`receipt-text`,size:24,node:[[`path`,{d:`M13 16H8`,key:`wsln4y`}],[`path`,{d:`M14 8H8`,key:`1l3xfs`}],[`path`,{d:`M16 12H8`,key:`1fr5h0`}],[`path`,{d:`M4 3a1 1 0 0 1 1-1 1.3 1.3 0 0 1 .7.2l.933.6a1.3 1.3 0 0 0 1.4 0l.934-.6a1.3 1.3 0 0 1 1.4 0l.933.6a1.3 1.3 0 0 0 1.4 0l.933-.6a1.3 1.3 0 0 1 1.4 0l.934.6a1.3 1.3 0 0 0 1.4 0l.933-.6A1.3 1.3 0 0 1 19 2a1 1 0 0 1 1 1v18a1 1 0 0 1-1 1 1.3 1.3 0 0 1-.7-.2l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.934.6a1.3 1.3 0 0 1-1.4 0l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-1.4 0l-.934-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-.7.2 1 1 0 0 1-1-1z`,key:`ycz6yz`}]]};ic.node;var ac=N(ic),oc={name:`search-x`,size:24,node:[[`path`,{d:`m13.5 8.5-5 5`,key:`1cs55j`}],[`path`,{d:`m8.5 8.5 5 5`,key:`a8mexj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`path`,{d:`m21 21-4.3-4.3`,key:`1qie3q`}]]};oc.node;var sc=N(oc),cc={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};cc.node;var lc=N(cc),uc={name:`settings`,size:24,node:[[`path`,{d:`M9.671 4.136a2.34 2.34 0 0 1 4.659 0 2.34 2.34 0 0 0 3.319 1.915 2.34 2.34 0 0 1 2.33 4.033 2.34 2.34 0 0 0 0 3.831 2.34 2.34 0 0 1-2.33 4.033 2.34 2.34 0 0 0-3.319 1.915 2.34 2.34 0 0 1-4.659 0 2.34 2.34 0 0 0-3.32-1.915 2.34 2.34 0 0 1-2.33-4.033 2.34 2.34 0 0 0 0-3.831A2.34 2.34 0 0 1 6.35 6.051a2.34 2.34 0 0 0 3.319-1.915`,key:`1i5ecw`}],[`circle`,{cx:`12`,cy:`12`,r:`3`,key:`1v7zrd`}]]};uc.node;var dc=N(uc),fc={name:`shield-off`,size:24,node:[[`path`,{d:`m2 2 20 20`,key:`1ooewy`}],[`path`,{d:`M5 5a1 1 0 0 0-1 1v7c0 5 3.5 7.5 7.67 8.94a1 1 0 0 0 .67.01c2.35-.82 4.48-1.97 5.9-3.71`,key:`1jlk70`}],[`path`,{d:`M9.309 3.652A12.3 12.3 0 0 0 11.24 2.28a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1v7a10 10 0 0 1-.08 1.264`,key:`1nm52a`}]]};fc.node;var pc=N(fc),mc={name:`shield`,size:24,node:[[`path`,{d:`M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z`,key:`oel41y`}]]};mc.node;var hc=N(mc),gc={name:`trash`,size:24,node:[[`path`,{d:`M10 11v6`,key:`nco0om`}],[`path`,{d:`M14 11v6`,key:`outv1u`}],[`path`,{d:`M19 6v14a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2V6`,key:`miytrc`}],[`path`,{d:`M3 6h18`,key:`d0wm0j`}],[`path`,{d:`M8 6V4a2 2 0 0 1 2-2h4a2 2 0 0 1 2 2v2`,key:`e791ji`}]],aliases:[`trash-2`]};gc.node;var _c=N(gc),el={name:`triangle-exclamation-point`,size:24,node:[[`path`,{d:`m21.73 18-8-14a2 2 0 0 0-3.48 0l-8 14A2 2 0 0 0 4 21h16a2 2 0 0 0 1.73-3`,key:`wmoenq`}],[`path`,{d:`M12 9v4`,key:`juzpu7`}],[`path`,{d:`M12 17h.01`,key:`p32p05`}]],aliases:[`alert-triangle`,`triangle-alert`]};el.node;var tl=N(el),nl={name:`user`,size:24,node:[[`path`,{d:`M19 21v-2a4 4 0 0 0-4-4H9a4 4 0 0 0-4 4v2`,key:`975kel`}],[`circle`,{cx:`12`,cy:`7`,r:`4`,key:`17ys0d`}]]};nl.node;var rl=N(nl),il={name:`users`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`path`,{d:`M16 3.128a4 4 0 0 1 0 7.744`,key:`16gr8j`}],[`path`,{d:`M22 21v-2a4 4 0 0 0-3-3.87`,key:`kshegd`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}]]};il.node;var al=N(il),ol={name:`wifi-off`,size:24,node:[[`path`,{d:`M12 20h.01`,key:`zekei9`}],[`path`,{d:`M8.5 16.429a5 5 0 0 1 7 0`,key:`1bycff`}],[`path`,{d:`M5 12.859a10 10 0 0 1 5.17-2.69`,key:`1dl1wf`}],[`path`,{d:`M19 12.859a10 10 0 0 0-2.007-1.523`,key:`4k23kn`}],[`path`,{d:`M2 8.82a15 15 0 0 1 4.177-2.643`,key:`1grhjp`}],[`path`,{d:`M22 8.82a15 15 0 0 0-11.288-3.764`,key:`z3jwby`}],[`path`,{d:`m2 2 20 20`,key:`1ooewy`}]]};ol.node;var sl=N(ol),cl={name:`x`,size:24,node:[[`path`,{d:`M18 6 6 18`,key:`1bl5f8`}],[`path`,{d:`m6 6 12 12`,key:`d8bk6v`}]]};cl.node;var ll=N(cl),ul={name:`zoom-in`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`11`,x2:`11`,y1:`8`,y2:`14`,key:`1vmskp`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};ul.node;var dl=N(ul),fl={name:`zoom-out`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};fl.node;var pl=N(fl),ml=ee((e=>{var t=r(),n=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t},i=t.useState,a=t.useEffect,o=t.useLayoutEffect,s=t.useDebugValue;function c(e){var t=e.getSnapshot;e=e.value;try{var r=t();return!n(e,r)}catch{return!0}}var l=typeof window>`u`||window.document===void 0||window.document.createElement===void 0?function(e,t){return t()}:function(e,t){var n=t(),r=i({inst:{value:n,getSnapshot:t}}),l=r[0].inst,u=r[1];return o(function(){l.value=n,l.getSnapshot=t,c(l)&&u({inst:l})},[e,n,t]),a(function(){return c(l)&&u({inst:l}),e(function(){c(l)&&u({inst:l})})},[e]),s(n),n};e.useSyncExternalStore=t.useSyncExternalStore===void 0?l:t.useSyncExternalStore})),hl=ee(((e,t)=>{t.exports=ml()}))(),gl=v.useInsertionEffect,_l=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0?v.useLayoutEffect:v.useEffect,eu=gl||_l,tu=e=>{let t=v.useRef([e,(...e)=>t[0](...e)]).current;return eu(()=>{t[0]=e}),t[1]},nu=[`popstate`,`pushState`,`replaceState`,`hashchange`],ru=[],iu=()=>ru.forEach(e=>e()),au=e=>(ru.push(e)===1&&nu.forEach(e=>addEventListener(e,iu)),()=>{(ru=ru.filter(t=>t!==e)).length||nu.forEach(e=>removeEventListener(e,iu))}),ou=(e,t)=>(0,hl.useSyncExternalStore)(au,e,t),su=()=>location.search,cu=({ssrSearch:e}={})=>ou(su,e==null?su:()=>e),lu=()=>location.pathname,uu=({ssrPath:e}={})=>ou(lu,e==null?lu:()=>e),P=(e,{replace:t=!1,state:n=null}={})=>history[t?`replaceState`:`pushState`](n,``,e),du=e=>[uu(e),P],fu=Symbol.for(`wouter_v3`);if(typeof history<`u`&&window[fu]===void 0){for(let e of[`pushState`,`replaceState`]){let t=history[e];history[e]=function(){let n=t.apply(this,arguments),r=new Event(e);return r.arguments=arguments,dispatchEvent(r),n}}Object.defineProperty(window,fu,{value:!0})}var pu=(e=``)=>e===`/`?``:e,mu=(e,t)=>e[0]===`~`?e.slice(1):pu(t)+e,hu=(e,t)=>(e=gu(pu(e)),t=gu(t),!e||(t.toLowerCase()+`/`).startsWith(e.toLowerCase()+`/`)?t.slice(e.length)||`/`:`~`+t),gu=e=>{try{return e.includes(`%`)?decodeURI(e):e}catch{return e}},_u=e=>gu(e[0]===`?`?e.slice(1):e),ed={hook:du,searchHook:cu,parser:function(e,t){if(e instanceof RegExp)return{keys:!1,pattern:e};var n,r,i,a,o=[],s=``,c=e.split(`/`);for(c[0]||c.shift();i=c.shift();)(n=i[0])===`*`?(o.push(n),s+=i[1]===`?`?`(?:/(.*))?`:`/(.*)`):n===`:`?(r=i.indexOf(`?`,1),a=i.indexOf(`.`,1),o.push(i.substring(1,~r?r:~a?a:i.length)),s+=~r&&!~a?`(?:/([^/]+?))?`:`/([^/]+?)`,~a&&(s+=(~r?`?`:``)+`\\`+i.substring(a))):s+=`/`+i;return{keys:o,pattern:RegExp(`^`+s+(t?`(?=$|/)`:`/?$`),`i`)}},base:``,ssrPath:void 0,ssrSearch:void 0,ssrContext:void 0,hrefs:e=>e,aroundNav:(e,t,n)=>e(t,n)},td=(0,v.createContext)(ed),F=()=>(0,v.useContext)(td),nd={},rd=(0,v.createContext)(nd),id=()=>(0,v.useContext)(rd),ad=(e,t=e.base)=>hu(t,e.hook(e)[0]),od=e=>{let[t,n]=e.hook(e);return[hu(e.base,t),tu((t,r)=>e.aroundNav(n,mu(t,e.base),r))]},sd=()=>od(F()),cd=()=>{let e=F();return _u(e.searchHook(e))},ld=(e,t,n,r)=>{let{pattern:i,keys:a}=t instanceof RegExp?{pattern:t}:e(t||`*`,r),o=i.exec(n);if(!o)return[!1,null];let s={};for(let e=1;e<o.length;e++)s[e-1]=o[e];if(a)for(let e=0;e<a.length;e++)s[a[e]]=o[e+1];else Object.assign(s,o.groups);return r?[!0,s,o[0]]:[!0,s]},ud=({children:e,...t})=>{let n=F(),r=t.hook?ed:n,i=r;if(t.ssrPath){let[e,n=t.ssrSearch??``]=t.ssrPath.split(`?`);e&&(t.ssrSearch=n,t.ssrPath=e)}t.hrefs=t.hrefs??t.hook?.hrefs,t.searchHook=t.searchHook??t.hook?.searchHook;let a=(0,v.useRef)(r),o=a.current,s=o;for(let e in r){let n=e===`base`?r[e]+(t[e]??``):t[e]??r[e];n!==s[e]&&(o===s&&(a.current=s={...s}),s[e]=n),(n!==r[e]||n!==i[e])&&(i=s)}return(0,v.createElement)(td.Provider,{value:i},e)},dd=({children:e,component:t},n)=>t?(0,v.createElement)(t,{params:n}):typeof e==`function`?e(n):e,fd=e=>{let t=(0,v.useRef)(nd),n=t.current,r=Object.keys(e);return t.current=r.length!==Object.keys(n).length||r.some(t=>e[t]!==n[t])?e:n};function pd(){let[e,t]=sd(),n=cd(),r=(0,v.useMemo)(()=>new URLSearchParams(n),[n]),i=r;return[r,tu((n,r)=>{i=new URLSearchParams(typeof n==`function`?n(i):n);let a=i.toString();t(e+(a?`?`+a:``),r)})]}var I=({path:e,nest:t,match:n,...r})=>{let i=F(),a=ad(i),[o,s,c]=n??ld(i.parser,e,a,t),l=fd({...id(),...s});if(!o)return null;let u=dd(r,l);return(0,v.createElement)(rd.Provider,{value:l},c?(0,v.createElement)(ud,{base:c},u):u)},L=(0,v.forwardRef)((e,t)=>{let n=F(),[r,i]=od(n),{to:a=``,href:o=a,onClick:s,asChild:c,children:l,className:u,replace:d,state:f,transition:p,...m}=e;return m.onClick=tu(t=>{t.ctrlKey||t.metaKey||t.altKey||t.shiftKey||t.button!==0||(s?.(t),t.defaultPrevented||(t.preventDefault(),i(o,e)))}),m.href=n.hrefs(o[0]===`~`?o.slice(1):n.base+o,n),u!==void 0&&(m.className=u?.call?u(r===o):u),t&&(m.ref=t),c&&(0,v.isValidElement)(l)?(0,v.cloneElement)(l,m):(0,v.createElement)(`a`,m,l)}),md=(e,t=[])=>{if(Array.isArray(e))for(let n of e)md(n&&n.type===v.Fragment?n.props.children:n,t);else t.push(e);return t},hd=({children:e,location:t})=>{let n=F(),r=ad(n);for(let i of md(e)){let e=0;if((0,v.isValidElement)(i)&&(e=ld(n.parser,i.props.path,t||r,i.props.nest))[0])return(0,v.cloneElement)(i,{match:e})}return null},gd=e=>{let{to:t,href:n=t}=e,r=F(),[,i]=od(r),a=tu(()=>i(t||n,e)),{ssrContext:o}=r;return _l(()=>{a()},[]),o&&(o.redirectTo=t),null},R=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new R(`
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
    `,{fragmentName:`Person`}),new R(`
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
    `,{fragmentName:`ListedUnit`}),new R(`
    fragment Level on Permission {
  level
  resource {
    key
  }
}
    `,{fragmentName:`Level`}),new R(`
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  preview {
    line
    name
    email
    role
    unit
    relation
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}
    `,{fragmentName:`RosterResult`}),new R(`
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Page`}),new R(`
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
    `,{fragmentName:`Pictured`}),new R(`
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
    `,{fragmentName:`Progress`}),new R(`
    fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
    `,{fragmentName:`Request`}),new R(`
    fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
    `,{fragmentName:`SignerNames`}),new R(`
    fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    signingStatus
    file {
      ...Pictured
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`,{fragmentName:`SigningCard`}),new R(`
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...Pictured
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`ListedVersion`}),new R(`
    fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...Pictured
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`ListedDocument`}),new R(`
    fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`StoredFile`}),new R(`
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`Version`}),new R(`
    fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  consent {
    givenAt
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`FullDocument`}),new R(`
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`Attachment`}),new R(`
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
    `,{fragmentName:`Limits`}),new R(`
    fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`,{fragmentName:`TypeRules`}),new R(`
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}
    `,{fragmentName:`Grant`}),new R(`
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}
    `,{fragmentName:`Explanation`}),new R(`
    fragment OwnSignature on Signature {
  id
  signerName
  signedAt
  signedOn
  type
  data
  hash
}
    `,{fragmentName:`OwnSignature`}),new R(`
    fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    viewerSigner {
      state
      isBlocked
      signingUrl
    }
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment OwnSignature on Signature {
  id
  signerName
  signedAt
  signedOn
  type
  data
  hash
}`,{fragmentName:`VersionToSign`}),new R(`
    fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    signedFile {
      id
    }
    groups {
      step
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`,{fragmentName:`SigningVersion`}),new R(`
    fragment ListedSignature on Signature {
  id
  signerName
  method
  type
  signedAt
  signedOn
  recordedBy {
    name
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
    `,{fragmentName:`ListedSignature`});var _d=new R(`
    query People($search: String, $role: String, $after: String) {
  users(search: $search, role: $role, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),ef=new R(`
    query Units($search: String, $after: String) {
  units(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedUnit
    }
  }
}
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),tf=new R(`
    query UnitMembers($unitId: ID!, $after: String) {
  users(unitId: $unitId, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),nf=new R(`
    query Matrix {
  resources {
    key
    label
  }
  roles {
    key
    name
    rank
    defaults {
      ...Level
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}`),rf=new R(`
    query PeopleLevels($search: String, $after: String) {
  users(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      name
      isActive
      role {
        name
      }
      permissions {
        ...Level
      }
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),af=new R(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    user {
      id
    }
  }
}
    `),of=new R(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    user {
      id
    }
  }
}
    `),sf=new R(`
    mutation CreateUnit($input: CreateUnitInput!) {
  createUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),cf=new R(`
    mutation UpdateUnit($input: UpdateUnitInput!) {
  updateUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),lf=new R(`
    mutation SetMembership($unitId: ID!, $userId: ID!, $relation: UnitRelation) {
  setUnitMembership(unitId: $unitId, userId: $userId, relation: $relation) {
    unit {
      id
    }
  }
}
    `),uf=new R(`
    mutation SetPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setPermissions(userId: $userId, permissions: $permissions) {
    user {
      id
    }
  }
}
    `),df=new R(`
    mutation SetRole($input: SetRoleInput!) {
  setRole(input: $input) {
    role {
      key
    }
  }
}
    `),ff=new R(`
    mutation SetResource($key: String!, $label: String!) {
  setResource(key: $key, label: $label) {
    resource {
      key
    }
  }
}
    `),pf=new R(`
    mutation ApplyRoleDefaults($overwrite: Boolean!) {
  applyRoleDefaults(input: {overwrite: $overwrite}) {
    changed
  }
}
    `),mf=new R(`
    mutation ImportRoster($uploadId: ID!, $dryRun: Boolean!) {
  importRoster(uploadId: $uploadId, dryRun: $dryRun) {
    ...RosterResult
  }
}
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  preview {
    line
    name
    email
    role
    unit
    relation
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}`),hf=new R(`
    query Tokens($userId: ID) {
  accessTokens(userId: $userId) {
    id
    label
    tier
    createdAt
    expiresAt
    isCurrent
  }
}
    `),gf=new R(`
    query Settings {
  organization {
    name
    timeZone
    allowSelfSignUp
    verifierKey
    evidenceLimits {
      ...Limits
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`),_f=new R(`
    query Holds($after: String) {
  events(filter: {types: ["legal_hold.placed"]}, first: 100, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      document {
        ...ListedDocument
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...Pictured
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`),ep=new R(`
    query Webhooks {
  webhooks {
    id
    url
    eventTypes
    isEnabled
  }
}
    `),tp=new R(`
    query Deliveries($state: DeliveryState, $after: String) {
  deliveries(state: $state, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      recipient
      eventType
      state
      attempts
      lastError
      createdAt
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),np=new R(`
    mutation CreateToken($input: CreateAccessTokenInput!) {
  createAccessToken(input: $input) {
    secret
  }
}
    `),rp=new R(`
    mutation UpdateOrganization($input: UpdateOrganizationInput!) {
  updateOrganization(input: $input) {
    organization {
      id
    }
  }
}
    `),ip=new R(`
    mutation UpdateRules($input: UpdateDocumentTypeRulesInput!) {
  updateDocumentTypeRules(input: $input) {
    organization {
      id
    }
  }
}
    `),ap=new R(`
    mutation RunLifecycle {
  runLifecycle {
    remindersSent
    expired
    deleted
    deletionsFailed
  }
}
    `),op=new R(`
    mutation CreateWebhook($url: String!, $eventTypes: [String!]!) {
  createWebhook(url: $url, eventTypes: $eventTypes) {
    secret
  }
}
    `),sp=new R(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    deletedId
  }
}
    `),cp=new R(`
    mutation RetryDelivery($id: ID!) {
  retryDelivery(id: $id) {
    delivery {
      id
    }
  }
}
    `),lp=new R(`
    query EventCursor {
  eventCursor
}
    `),up=new R(`
    subscription Changes($after: String!) {
  events(after: $after) {
    cursor
  }
}
    `),dp=new R(`
    subscription ProgressChanged($versionId: ID!) {
  signingProgress(versionId: $versionId) {
    ...Progress
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}`),fp=new R(`
    query Events($filter: EventFilter, $after: String) {
  events(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      type
      occurredAt
      versionId
      documentId
      data
      actor {
        name
      }
      document {
        title
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),pp=new R(`
    query EventTypes {
  eventTypes
}
    `),mp=new R(`
    query Totals {
  dashboard {
    documents
    pendingSigning
    pastDeadline
    expiringIn30Days
    expired
  }
}
    `),hp=new R(`
    query Signings {
  collecting: documents(filter: {signingStatus: PENDING_SIGNING}, first: 8) {
    nodes {
      ...SigningCard
    }
  }
  completed: documents(filter: {signingStatus: SIGNED}, first: 4) {
    nodes {
      ...SigningCard
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    signingStatus
    file {
      ...Pictured
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`),gp=new R(`
    query Expiring($by: Date!) {
  documents(filter: {expiresBy: $by}, first: 100) {
    nodes {
      id
      title
      subject {
        name
      }
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),_p=new R(`
    query Documents($filter: DocumentFilter, $after: String) {
  documents(filter: $filter, first: 24, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedDocument
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...Pictured
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`),em=new R(`
    query Document($id: ID!) {
  document(id: $id) {
    ...FullDocument
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  consent {
    givenAt
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),tm=new R(`
    query Versions($id: ID!, $after: String) {
  document(id: $id) {
    versions(after: $after) {
      pageInfo {
        ...Page
      }
      nodes {
        ...Version
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),nm=new R(`
    mutation CreateDocument($input: CreateDocumentInput!) {
  createDocument(input: $input) {
    document {
      id
    }
  }
}
    `),rm=new R(`
    mutation UpdateDocument($input: UpdateDocumentInput!) {
  updateDocument(input: $input) {
    document {
      id
    }
  }
}
    `),im=new R(`
    mutation DeleteDocument($id: ID!) {
  deleteDocument(id: $id) {
    deletedId
  }
}
    `),am=new R(`
    mutation SetRegistered($documentId: ID!, $registered: Boolean!) {
  setRegistered(documentId: $documentId, registered: $registered) {
    document {
      id
    }
  }
}
    `),om=new R(`
    mutation SetLegalHold($documentId: ID!, $held: Boolean!, $reason: String!) {
  setLegalHold(documentId: $documentId, held: $held, reason: $reason) {
    document {
      id
    }
  }
}
    `),sm=new R(`
    mutation CreateVersion($input: CreateVersionInput!) {
  createVersion(input: $input) {
    version {
      id
    }
  }
}
    `),cm=new R(`
    mutation UpdateDraft($input: UpdateDraftInput!) {
  updateDraft(input: $input) {
    version {
      id
    }
  }
}
    `),lm=new R(`
    mutation DiscardDraft($versionId: ID!) {
  discardDraft(versionId: $versionId) {
    deletedId
  }
}
    `),um=new R(`
    mutation IssueVersion($versionId: ID!, $repeat: Boolean!) {
  issueVersion(versionId: $versionId, repeatSigningRequest: $repeat) {
    version {
      id
    }
  }
}
    `),dm=new R(`
    query Evidence($versionId: ID!, $includeDeleted: Boolean!) {
  version(id: $versionId) {
    attachments(includeDeleted: $includeDeleted) {
      ...Attachment
    }
  }
}
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),fm=new R(`
    mutation AddAttachment($input: AddAttachmentInput!) {
  addAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),pm=new R(`
    mutation UpdateAttachment($input: UpdateAttachmentInput!) {
  updateAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),mm=new R(`
    mutation DeleteAttachment($id: ID!) {
  deleteAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),hm=new R(`
    mutation RestoreAttachment($id: ID!) {
  restoreAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),gm=new R(`
    query Rules {
  organization {
    evidenceLimits {
      ...Limits
    }
    documentTypeRules {
      ...TypeRules
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}`),_m=new R(`
    query FileLink($id: ID!) {
  node(id: $id) {
    ... on File {
      download {
        url
      }
    }
  }
}
    `),eh=new R(`
    query FileThumbnail($id: ID!) {
  node(id: $id) {
    ... on File {
      thumbnail {
        url
      }
    }
  }
}
    `),th=new R(`
    mutation CreateUpload($input: CreateUploadInput!) {
  createUpload(input: $input) {
    uploadId
    url
  }
}
    `),nh=new R(`
    query OwnDocuments($subjectId: ID!, $after: String) {
  documents(filter: {subjectId: $subjectId}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      title
      type
      erasesOn
      isOnLegalHold
      viewerCan
      registeredAt
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        createdAt
        expiresOn
        file {
          ...StoredFile
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),rh=new R(`
    query OwnExpiring($subjectId: ID!, $by: Date!) {
  documents(filter: {subjectId: $subjectId, expiresBy: $by}, first: 10) {
    nodes {
      id
      title
      type
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),ih=new R(`
    query UnitsOfUser($id: ID!) {
  node(id: $id) {
    ... on User {
      memberships {
        relation
        unit {
          id
          name
        }
      }
    }
  }
}
    `),ah=new R(`
    query Roles {
  roles {
    key
    name
    rank
  }
}
    `),oh=new R(`
    query FindParties($search: String, $users: Boolean!, $units: Boolean!) {
  users(search: $search, first: 6) @include(if: $users) {
    nodes {
      id
      name
      email
      isActive
    }
  }
  units(search: $search, first: 4) @include(if: $units) {
    nodes {
      id
      name
    }
  }
}
    `),sh=new R(`
    query Session {
  viewer {
    id
    name
    email
    role {
      key
      name
    }
    memberships {
      relation
      unit {
        id
        name
        endsOn
      }
    }
    permissions {
      level
      resource {
        key
      }
    }
  }
  organization {
    id
    name
    timeZone
    isDemo
  }
  server {
    canSendMail
  }
}
    `),ch=new R(`
    query SignInOptions {
  server {
    canSendMail
    identityProviderUrl
  }
}
    `),lh=new R(`
    mutation RequestSignInLink($email: String!) {
  requestSignInLink(email: $email) {
    expiresIn
  }
}
    `),uh=new R(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    secret
    accessToken {
      id
    }
  }
}
    `),dh=new R(`
    mutation RevokeToken($id: ID!) {
  revokeAccessToken(id: $id) {
    deletedId
  }
}
    `),fh=new R(`
    query Grants($id: ID!) {
  document(id: $id) {
    grants {
      ...Grant
    }
  }
}
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}`),ph=new R(`
    query ExplainAccess($documentId: ID!, $userId: ID) {
  view: explainAccess(documentId: $documentId, userId: $userId, action: VIEW) {
    ...Explanation
  }
  download: explainAccess(
    documentId: $documentId
    userId: $userId
    action: DOWNLOAD
  ) {
    ...Explanation
  }
  edit: explainAccess(documentId: $documentId, userId: $userId, action: EDIT) {
    ...Explanation
  }
  manage: explainAccess(documentId: $documentId, userId: $userId, action: MANAGE) {
    ...Explanation
  }
}
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}`),mh=new R(`
    mutation GrantAccess($input: GrantAccessInput!) {
  grantAccess(input: $input) {
    grant {
      id
    }
  }
}
    `),hh=new R(`
    mutation RevokeAccess($grantId: ID!) {
  revokeAccess(grantId: $grantId) {
    deletedId
  }
}
    `),gh=new R(`
    query PendingSignatures($after: String) {
  pendingSignatures(after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      createdAt
      file {
        ...Pictured
      }
      document {
        title
      }
      signingRequest {
        deadline
        requestedBy {
          name
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`),_h=new R(`
    query OwnSignatures($signerId: ID!, $after: String) {
  signatures(filter: {signerId: $signerId}, first: 10, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      signedAt
      version {
        id
        number
        createdAt
        file {
          ...Pictured
        }
        document {
          title
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`),eg=new R(`
    query Signing($id: ID!) {
  version(id: $id) {
    ...VersionToSign
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment OwnSignature on Signature {
  id
  signerName
  signedAt
  signedOn
  type
  data
  hash
}
fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    viewerSigner {
      state
      isBlocked
      signingUrl
    }
  }
}`),tg=new R(`
    query SignatureReceipt($id: ID!) {
  node(id: $id) {
    ... on Signature {
      receipt {
        url
      }
    }
  }
}
    `),ng=new R(`
    query SignatureCertificate($id: ID!) {
  node(id: $id) {
    ... on Signature {
      certificate {
        url
      }
    }
  }
}
    `),rg=new R(`
    mutation SignDocument($input: SignDocumentInput!) {
  signDocument(input: $input) {
    signature {
      id
    }
  }
}
    `),ig=new R(`
    mutation DeclineToSign($versionId: ID!, $reason: String) {
  declineToSign(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),ag=new R(`
    query SigningState($id: ID!) {
  version(id: $id) {
    ...SigningVersion
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    signedFile {
      id
    }
    groups {
      step
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}`),og=new R(`
    query Signers($id: ID!, $state: SignerState, $after: String) {
  version(id: $id) {
    signingRequest {
      signers(state: $state, after: $after) {
        pageInfo {
          ...Page
        }
        nodes {
          step
          state
          isBlocked
          declineReason
          user {
            id
            name
          }
          signature {
            ...ListedSignature
          }
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedSignature on Signature {
  id
  signerName
  method
  type
  signedAt
  signedOn
  recordedBy {
    name
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),sg=new R(`
    query VersionSignatures($id: ID!, $after: String) {
  signatures(filter: {versionId: $id}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedSignature
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedSignature on Signature {
  id
  signerName
  method
  type
  signedAt
  signedOn
  recordedBy {
    name
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),cg=new R(`
    query VersionCertificate($id: ID!) {
  version(id: $id) {
    certificate {
      url
    }
  }
}
    `),lg=new R(`
    query SignersExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      export {
        url
      }
    }
  }
}
    `),ug=new R(`
    query VerifySignature($id: ID!) {
  node(id: $id) {
    ... on Signature {
      verification {
        isValid
        problems
      }
    }
  }
}
    `),dg=new R(`
    mutation RequestSignatures($input: RequestSignaturesInput!) {
  requestSignatures(input: $input) {
    version {
      id
    }
  }
}
    `),fg=new R(`
    mutation UpdateSigners($versionId: ID!, $add: [SignersInput!]!, $remove: [SignersInput!]!) {
  updateSigners(versionId: $versionId, add: $add, remove: $remove) {
    version {
      id
    }
  }
}
    `),pg=new R(`
    mutation RemindSigners($versionId: ID!) {
  remindSigners(versionId: $versionId) {
    reminded
  }
}
    `),mg=new R(`
    mutation SetSigningDeadline($versionId: ID!, $deadline: Date) {
  setSigningDeadline(versionId: $versionId, deadline: $deadline) {
    version {
      id
    }
  }
}
    `),hg=new R(`
    mutation RecordPaperSignature($input: RecordPaperSignatureInput!) {
  recordPaperSignature(input: $input) {
    signature {
      id
    }
  }
}
    `),gg=new R(`
    mutation RevokeSigning($versionId: ID!, $reason: String!) {
  revokeSigning(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),_g=1e4,e_=5e3,t_=500,n_=4403,z=a(`connecting`),r_,i_=d({url:`${location.origin.replace(/^http/,`ws`)}/graphql`,connectionParams:()=>({authorization:`Bearer ${l.get()?.token}`}),keepAlive:_g,retryAttempts:1/0,shouldRetry:()=>!0,retryWait:e=>new Promise(t=>setTimeout(t,Math.min(500*2**e,8e3)*(.5+Math.random()))),on:{connected(e,t,n){z.set(`live`),n&&O()},closed(e){clearTimeout(r_);let{code:t}=e;z.set(t===1e3?`connecting`:`disconnected`),t===n_&&O()},ping(e){e||(r_=window.setTimeout(()=>i_.terminate(),e_))},pong:()=>clearTimeout(r_)}});window.addEventListener(`offline`,()=>i_.terminate());function a_(e,t,n,r){return i_.subscribe({query:e.toString(),variables:t},{next:({data:e})=>e&&n(e),error:r,complete(){}})}function o_(e){let t={after:e},n=!1,r=!1,i;async function a(){if(n=!0,!r){for(r=!0;n;)n=!1,await O(),await new Promise(e=>setTimeout(e,t_));r=!1}}let o=()=>a_(up,t,({events:e})=>{t.after=e.cursor,z.set(`live`),a()},()=>{z.set(`disconnected`),i=window.setTimeout(()=>s=o(),_g)}),s=o();return()=>{clearTimeout(i),s()}}function s_(e){let{versionId:t}=e,[n,r]=v.useState();return v.useEffect(()=>a_(dp,{versionId:t},e=>r(e.signingProgress),()=>r(void 0)),[t]),n?.versionId===t?n:e}var c_=864e5,B=()=>navigator.languages.find(e=>e.startsWith(A.get()))??A.get();function l_(e){let t=e.includes(`T`)?void 0:`UTC`;return new Date(e).toLocaleDateString(B(),{dateStyle:`medium`,timeZone:t})}var u_=e=>new Date(e).toLocaleString(B(),{dateStyle:`medium`,timeStyle:`short`}),d_=e=>e.toLocaleString(B(),{maximumFractionDigits:6}),f_=e=>(Math.floor(e*10+1e-6)/1e3).toLocaleString(B(),{style:`percent`,maximumFractionDigits:1});function p_(e){let[t,n]=e<2**20?[`KB`,Math.max(e/1024,.1)]:[`MB`,e/2**20];return`${n.toLocaleString(B(),{maximumFractionDigits:+(n<10)})} ${t}`}var m_=e=>new Intl.RelativeTimeFormat(B(),{numeric:Math.abs(e)<2?`auto`:`always`}).format(e,`day`),h_=(e,t)=>Math.round((Date.parse(t)-Date.parse(e))/c_),g_=(e,t)=>new Date(Date.parse(e)+t*c_).toISOString().slice(0,10),__=e=>e?new Date(`${e}T23:59:59`).toISOString():void 0,V=(...e)=>e.filter(Boolean).join(` · `),e1={LEGAL:`Legal`,ASSEMBLY:`Assembly`,FINANCIAL:`Financial`,OPERATIONAL:`Operational`,COMMUNICATION:`Communication`},t1={GENERAL:`General`,PASSPORT:`Passport`,VISA:`Visa`,POWER_OF_ATTORNEY:`Power of attorney`,MEDICAL_RECORD:`Medical record`},n1={UNSIGNED:`Unsigned`,PENDING_SIGNING:`Collecting signatures`,SIGNED:`Signed`,REVOKED:`Revoked`,EXPIRED:`Expired`},r1={DRAFT:`Draft`,ISSUED:`Issued`,SUPERSEDED:`Superseded`},i1={OCCUPANT:`Occupant`,COORDINATOR:`Coordinator`},a1={EDIT:`Edit`,VIEW:`View`,BLOCK:`Block`},o1=[`Administrator`,`Coordinator`,`Member`,`Guest`,`Dashboard`,`Documents`,`Publishing`,`Personal documents`,`Signatures`,`Evidence`,`People`,`Audit trail`,`Administration`];function s1(e){let t=o1.find(t=>t===e);return t?j(t):e}var c1=e=>Object.entries(e).map(([e,t])=>({value:e,label:j(t)})),l1=v.createContext(null);function H(){let e=v.use(l1);if(!e)throw Error(`useSession needs a signed-in user`);let t=t=>e.viewer.permissions?.find(e=>e.resource.key===t)?.level??`BLOCK`;return{...e,views:e=>t(e)!==`BLOCK`,edits:e=>t(e)===`EDIT`,today:new Intl.DateTimeFormat(`sv`,{timeZone:e.organization.timeZone}).format()}}async function u1(){let e=l.get();n(`asked`),e?.tokenId&&await D(dh,{id:e.tokenId},e.token).catch(()=>null)}var d1={neutral:ls,info:ls,success:eo,warning:tl,danger:no};function U({tone:e=`info`,icon:t=d1[e],title:n,action:r,children:i}){return y.jsxs(`div`,{className:`banner ${e}`,role:e===`danger`?`alert`:`status`,children:[y.jsx(t,{}),y.jsxs(`div`,{className:`banner-text`,children:[n&&y.jsx(`strong`,{children:n}),i]}),r&&y.jsx(`div`,{className:`actions`,children:r})]})}function W({tone:e=`neutral`,icon:t,children:n}){return y.jsxs(`span`,{className:`badge ${e}`,children:[t&&y.jsx(t,{}),n]})}function f1({status:e}){if(e===`UNSIGNED`)return null;let t={PENDING_SIGNING:`info`,SIGNED:`success`,REVOKED:`neutral`,EXPIRED:`danger`}[e];return y.jsx(W,{tone:t,children:j(n1[e])})}function p1({status:e}){let t={DRAFT:`warning`,ISSUED:`success`,SUPERSEDED:`neutral`}[e];return y.jsx(W,{tone:t,children:j(r1[e])})}function m1({expiresOn:e}){let{today:t}=H(),n=e?h_(t,e):1/0;if(n>30)return null;let r=m_(n);return y.jsx(W,{tone:n<0?`danger`:`warning`,icon:ua,children:j(n<0?`Expired {when}`:`Expires {when}`,{when:r})})}function h1({deadline:e}){let{today:t}=H();if(!e)return null;let n=h_(t,e),r=l_(e);return y.jsx(W,{tone:n<0?`danger`:n<=3?`warning`:`neutral`,icon:ua,children:j(n<0?`Closed on {date}`:`Sign by {date}`,{date:r})})}var g1=e(_(),1),_1={OFFLINE:`The server could not be reached. Check your connection and try again.`,UNAUTHENTICATED:`Your session has ended. Sign in again.`,FORBIDDEN:`You are not allowed to do this.`,NOT_FOUND:`This does not exist, or you may not see it.`,INVALID_INPUT:`Something that was entered is not valid.`,CONFLICT:`This has changed in the meantime, or already exists.`,LOCKED:`This version is locked. Create a new version instead.`,INVALID_TRANSITION:`The signing status does not allow this.`,DEADLINE_PASSED:`The deadline has passed.`,CONSENT_MISSING:`Consent is needed first.`,UPLOAD_FAILED:`The file did not arrive. Try again.`,FILE_TOO_LARGE:`The file is too large.`,UNSUPPORTED_FILE_TYPE:`This type of file is not accepted here.`,LEGAL_HOLD:`The document is on legal hold.`,LIMIT_EXCEEDED:`This passes a limit of the server.`,RATE_LIMITED:`Too many attempts. Wait a little and try again.`,UNAVAILABLE:`The server is not available. Try again in a moment.`,INTERNAL:`Something went wrong on the server.`};function e0(e){if(e instanceof u)return e.message;if(!(e instanceof p))return j(`Something went wrong. Reload the page and try again.`);let t=e.message.replaceAll("`",``);return t?A.get()===`en`?t:`${j(_1[e.code])} (${t})`:j(_1[e.code])}function G({error:e,action:t}){return y.jsx(U,{tone:`danger`,action:t,children:e0(e)})}var t0=a([]),n0=0;function r0(e,t=`success`){let n=++n0;t0.set([...t0.get().slice(-2),{id:n,text:e,tone:t}]),setTimeout(()=>t0.set(t0.get().filter(e=>e.id!==n)),t===`danger`?1e4:4e3)}function i0(){return y.jsx(`div`,{className:`toasts`,"aria-live":`polite`,children:o(t0).map(({id:e,text:t,tone:n})=>y.jsxs(`p`,{className:`toast ${n}`,children:[n===`danger`?y.jsx(no,{}):y.jsx(eo,{}),t]},e))})}function K({label:e,icon:t,variant:n,iconOnly:r,isBusy:i,...a}){let o=i?ps:t;return y.jsxs(`button`,{type:`button`,className:`button ${n??(r?`ghost`:`secondary`)} ${r?`icon-only`:``}`,"aria-disabled":i||void 0,...r&&{"aria-label":e,title:e},...a,children:[o&&y.jsx(o,{className:i?`spin`:void 0}),!r&&e]})}function a0({action:e,done:t,...n}){let[r,i]=v.useState(!1);return y.jsx(K,{...n,isBusy:r,onClick:async function(){if(!r){i(!0);try{await e(),t&&r0(t)}catch(e){r0(e0(e),`danger`)}finally{i(!1)}}}})}var o0=class{#e;constructor(e){this.#e=new FormData(e)}text(e){return String(this.#e.get(e)??``).trim()}optional(e){return this.text(e)||null}has(e){return this.#e.has(e)}all(e){return this.#e.getAll(e).map(String)}commaSeparated(e){return this.text(e).split(`,`).map(e=>e.trim()).filter(Boolean)}},s0=v.createContext({isBusy:!1});function q({onSubmit:e,done:t,children:n}){let[r,i]=v.useState({isBusy:!1}),a=v.useRef(null);return v.useEffect(()=>void a.current?.scrollIntoView({block:`nearest`}),[r.error]),y.jsxs(`form`,{className:`stack`,onSubmit:async function(n){if(n.preventDefault(),n.stopPropagation(),r.isBusy)return;let a=n.currentTarget;i({isBusy:!0});try{await e(new o0(a)),i({isBusy:!1}),t&&r0(t)}catch(e){let t=e instanceof p?e.field:void 0,n=t?a.querySelector(`.field > [name="${CSS.escape(t)}"]`):null;n?.closest(`details`)?.setAttribute(`open`,``),n?.focus(),i({isBusy:!1,error:e,isShownAtField:n!==null})}},children:[r.error!==void 0&&!r.isShownAtField&&y.jsx(`div`,{ref:a,className:`form-error`,children:y.jsx(G,{error:r.error})}),y.jsx(s0,{value:r,children:n})]})}function J(e){return y.jsx(K,{type:`submit`,variant:`primary`,isBusy:v.use(s0).isBusy,...e})}var c0=v.createContext(()=>void 0);function l0({children:e,...t}){let[n,r]=v.useState(!1);return y.jsxs(y.Fragment,{children:[y.jsx(K,{...t,"aria-haspopup":`dialog`,onClick:()=>r(!0)}),n&&y.jsx(c0,{value:()=>r(!1),children:e})]})}function u0({title:e,description:t,children:n}){let r=v.use(c0),i=v.useId(),a=v.useRef(null);return v.useLayoutEffect(()=>{let e=a.current;return e?.showModal(),()=>e?.close()},[]),g1.createPortal(y.jsxs(`dialog`,{ref:a,"aria-labelledby":i,onClose:e=>e.target===a.current&&r(),children:[y.jsxs(`div`,{className:`dialog-title`,children:[y.jsx(`h2`,{id:i,children:e}),t&&y.jsx(`p`,{className:`muted`,children:t})]}),y.jsx(`div`,{className:`stack`,children:n}),y.jsx(`div`,{className:`dialog-close`,children:y.jsx(K,{iconOnly:!0,icon:ll,label:j(`Close`),onClick:r})})]}),document.body)}function d0({submit:e,isDestructive:t,staysOpen:n,onSubmit:r,done:i,children:a,...o}){let s=v.use(c0);return y.jsx(u0,{...o,children:y.jsxs(q,{done:i,onSubmit:e=>r(e).then(()=>n||s()),children:[a,y.jsxs(`div`,{className:`dialog-actions`,children:[y.jsx(K,{label:j(`Cancel`),onClick:s}),y.jsx(J,{label:e,variant:t?`danger`:`primary`})]})]})})}function f0({document:{id:e,title:t,isOnLegalHold:n,viewerCan:r},iconOnly:i,onDeleted:a}){return n||!r.includes(`MANAGE`)?null:y.jsx(l0,{icon:_c,iconOnly:i,label:i?j(`Delete {name}`,{name:t}):j(`Delete`),children:y.jsx(d0,{title:j(`Delete {name}?`,{name:t}),description:j(`Its files are erased for good. The record of it and its signatures remain.`),submit:j(`Delete for good`),done:j(`Deleted`),isDestructive:!0,onSubmit:async function(){await D(im,{id:e}),a?.(),await O()}})})}async function p0(e){let{node:t}=await D(_m,{id:e});return t&&`download`in t?t.download:null}function m0({link:e,...t}){return y.jsx(a0,{icon:io,...t,action:async function(){let t=ei(s(await e()).url);Object.assign(document.createElement(`a`),{href:t,download:``}).click()}})}function h0({file:e,iconOnly:t}){if(!e.download)return null;let n=t?j(`Download {name}`,{name:e.name}):j(`Download`);return y.jsx(m0,{label:n,iconOnly:t,link:()=>p0(e.id)})}var g0=6e4;function _0({file:e,since:t=``}){return y.jsx(`span`,{className:`thumbnail`,children:e?y.jsx(ev,{file:e,since:t},e.id):y.jsx(_o,{})})}function ev({file:e,since:t}){let n=e.contentType.startsWith(`image/`),r=()=>!e.thumbnail&&(n||e.contentType===`application/pdf`)&&Date.now()-Date.parse(t)<g0,{data:i}=gr({queryKey:[`thumbnail`,e.id],queryFn:async()=>{let{node:t}=await D(eh,{id:e.id});return t&&`thumbnail`in t?t.thumbnail:null},enabled:r,refetchInterval:({state:e})=>!e.data&&r()?1500:!1}),[a,o]=v.useState(),[s,c]=v.useState(),l=a??(e.thumbnail??i)?.url;return!l||l===s?n?y.jsx(po,{}):y.jsx(_o,{}):y.jsx(`img`,{src:ei(l),alt:``,onLoad:()=>o(l),onError:()=>c(l)})}function tv({leading:e,title:t,href:n,detail:r,badges:i,actions:a,children:o}){return y.jsxs(`li`,{className:`row`,children:[e,y.jsxs(`div`,{className:`row-body`,children:[y.jsxs(`div`,{className:`row-text`,children:[n?y.jsx(L,{className:`row-title`,href:n,children:t}):y.jsx(`span`,{className:`row-title`,children:t}),r&&y.jsx(`span`,{className:`hint`,children:r}),o]}),y.jsxs(`div`,{className:`inline`,children:[i,a&&y.jsx(`div`,{className:`actions`,children:a})]})]})]})}function nv({name:e}){let t=e.match(/(?<=^|\s)\p{L}/gu)?.slice(0,2).join(``)??``,n=[...e].reduce((e,t)=>(e*31+(t.codePointAt(0)??0))%360,0);return y.jsx(`span`,{className:`avatar`,"aria-hidden":!0,"data-initials":t,style:{"--hue":n}})}function rv({items:e}){return y.jsx(`dl`,{className:`facts`,children:e.filter(([,e])=>e).map(([e,t])=>y.jsxs(`div`,{children:[y.jsx(`dt`,{children:e}),y.jsx(`dd`,{children:t})]},e))})}function iv({label:e,headings:t,children:n}){return y.jsx(`div`,{className:`table`,role:`group`,"aria-label":e,tabIndex:0,children:y.jsxs(`table`,{children:[y.jsx(`thead`,{children:y.jsx(`tr`,{children:t.map((e,t)=>y.jsx(`th`,{scope:`col`,children:e||y.jsx(`span`,{className:`visually-hidden`,children:j(`Actions`)})},t))})}),y.jsx(`tbody`,{children:n})]})})}function Y(){return y.jsx(`div`,{className:`spinner`,role:`progressbar`,"aria-label":j(`Loading`),children:y.jsx(ps,{className:`spin`})})}function av({query:e,children:t}){let{data:n,error:r,refetch:i}=e;return n!==void 0&&!c(r,`FORBIDDEN`)?t(n):r?y.jsx(G,{error:r,action:y.jsx(a0,{label:j(`Try again`),action:i})}):y.jsx(Y,{})}function ov({query:e,empty:t,children:n}){return y.jsx(av,{query:e,children:r=>y.jsxs(y.Fragment,{children:[r.length>0?n(r):t,e.hasNextPage&&y.jsx(`div`,{className:`more`,children:y.jsx(a0,{label:j(`Show more`),action:()=>e.fetchNextPage({throwOnError:!0})})})]})})}function sv(e){v.useEffect(()=>{document.title=`${e} · Countersign`},[e])}function X({title:e,description:t,actions:n,back:r,children:i}){return sv(e),y.jsxs(`div`,{className:`page`,children:[y.jsxs(`div`,{children:[r&&y.jsxs(L,{className:`back`,href:r.href,children:[y.jsx(ga,{}),r.label]}),y.jsxs(`div`,{className:`heading`,children:[y.jsxs(`div`,{children:[y.jsx(`h1`,{children:e}),t&&y.jsx(`div`,{className:`inline muted`,children:t})]}),n&&y.jsx(`div`,{className:`actions`,children:n})]})]}),i]})}function cv({title:e,description:t,actions:n,isCard:r,children:i}){let a=v.useId();return y.jsxs(`section`,{className:r?`card stack`:`stack`,"aria-labelledby":a,children:[y.jsxs(`div`,{className:`heading`,children:[y.jsxs(`div`,{children:[y.jsx(`h2`,{id:a,children:e}),t&&y.jsx(`div`,{className:`inline muted`,children:t})]}),n&&y.jsx(`div`,{className:`actions`,children:n})]}),i]})}function lv({label:e,tabs:t}){let[n]=sd(),r=e=>e?.parentElement?.scrollTo({left:e.offsetLeft-80});return y.jsx(`nav`,{className:`tabs`,"aria-label":e,children:t.map(e=>y.jsx(L,{href:e.href,...e.href===n&&{"aria-current":`page`,ref:r},children:e.label},e.href))})}function Z({icon:e,title:t,description:n,actions:r}){return y.jsxs(`div`,{className:`empty`,children:[y.jsx(e,{}),y.jsx(`strong`,{children:t}),n&&y.jsx(`p`,{className:`muted`,children:n}),r]})}function uv(){return y.jsx(X,{title:j(`Not found`),children:y.jsx(Z,{icon:sc,title:j(`This does not exist, or you may not see it.`),actions:y.jsx(L,{className:`button secondary`,href:`/`,children:j(`Go to the start`)})})})}function dv(e){return k(gm,{}).data?.organization.documentTypeRules.find(t=>t.type===e)}function fv(){let{viewer:e,today:t}=H(),{data:n}=k(rh,{subjectId:e.id,by:g_(t,30)});return n?.documents.nodes.map(({supersededBy:e,currentVersion:t,...n})=>!e&&t?.expiresOn&&y.jsx(pv,{...n,expiresOn:t.expiresOn},n.id))}function pv({id:e,title:t,type:n,expiresOn:r}){let i=h_(H().today,r),a=dv(n)?.reminderNote,o={title:t,when:m_(i)};return y.jsx(U,{tone:`warning`,title:j(i<0?`{title} expired {when}`:`{title} expires {when}`,o),action:y.jsx(L,{className:`button secondary`,href:`/documents/${e}`,children:j(`Open`)}),children:y.jsxs(`span`,{className:`prose`,children:[j(`Valid through {date}.`,{date:l_(r)}),` `,a]})})}async function mv(e){let t=isSecureContext?new Uint8Array(await crypto.subtle.digest(`SHA-256`,e)):(await m(async()=>{let{sha256:e}=await import(`./sha2-BBl6gGx8.js`);return{sha256:e}},[])).sha256(e);return Array.from(t,e=>e.toString(16).padStart(2,`0`)).join(``)}function hv(e){let[t,n]=v.useState(!1),r=t=>{t.dataTransfer.types.includes(`Files`)&&(t.preventDefault(),t.stopPropagation(),n(t.type===`dragover`),t.type===`drop`&&t.dataTransfer.files.length>0&&e([...t.dataTransfer.files]))};return{"data-over":t||void 0,onDragOver:r,onDragLeave:r,onDrop:r}}function gv({upload:e,label:t,accept:n,multiple:r,withCamera:i}){let{files:a,setFiles:o,limits:s,progress:c}=e,l=e=>o(r?[...a,...e]:e.slice(0,1));function u({target:e}){e.files?.length&&l([...e.files]),e.value=``}return y.jsxs(`div`,{className:`stack tight`,children:[y.jsxs(`label`,{className:`drop`,...hv(l),children:[y.jsx(ts,{}),y.jsx(`strong`,{children:t}),y.jsxs(`span`,{className:`hint`,children:[j(`Drop here, or browse.`),` `,s&&j(`Up to {size}.`,{size:p_(s.maxBytes)})]}),y.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:n??s?.contentTypes.join(),multiple:r,onChange:u})]}),i&&y.jsxs(`label`,{className:`button secondary touch-only`,children:[y.jsx(fa,{}),j(`Take a photo`),y.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:`image/*`,capture:`environment`,onChange:u})]}),a.map((e,t)=>y.jsxs(`div`,{className:`chosen`,children:[y.jsx(_s,{}),y.jsxs(`span`,{className:`grow`,children:[e.name,` `,y.jsx(`span`,{className:`muted nowrap`,children:p_(e.size)}),c?.file===e&&y.jsx(`progress`,{value:c.fraction,"aria-label":j(`Uploading {name}`,{name:e.name})})]}),!c&&y.jsx(K,{iconOnly:!0,icon:ll,label:j(`Remove {name}`,{name:e.name}),onClick:()=>o(a.filter(t=>t!==e))})]},t))]})}function _v(e,t,n,r){return new Promise((i,a)=>{e.open(`PUT`,ei(t)),e.responseType=`json`,e.upload.onprogress=({loaded:e,total:t})=>r(e/t),e.onerror=()=>a(new p(`OFFLINE`)),e.onabort=()=>a(new p(`UPLOAD_FAILED`)),e.onload=()=>{if(e.status<300)return i();let t=e.response?.errors?.[0];a(t?p.from(t):new p(e.status===413?`FILE_TOO_LARGE`:`UPLOAD_FAILED`))},e.send(n)})}function ey(e,t=[]){let[n,r]=v.useState(t),[i,a]=v.useState(),o=v.useRef(new WeakMap),l=v.useRef(null);v.useEffect(()=>()=>l.current?.abort(),[]);async function d(t){if(e&&t.size>e.maxBytes)throw new u(j(`{name} is larger than the limit of {size}.`,{name:t.name,size:p_(e.maxBytes)}));a({file:t,fraction:0});let n=l.current=new XMLHttpRequest,{createUpload:r}=await D(th,{input:{fileName:t.name,size:t.size,encrypt:!0}}),{uploadId:i,url:c}=s(r);return await _v(n,c,t,e=>a({file:t,fraction:e})),o.current.set(t,i),i}async function f(e,t=n[0]){if(!t)throw new u(j(`Choose a file first.`));try{return await e(o.current.get(t)??await d(t))}catch(e){throw c(e,`UPLOAD_FAILED`)&&o.current.delete(t),e}finally{a(void 0)}}return{files:n,setFiles:r,limits:e,progress:i,send:f,sendIfChosen:e=>n[0]?f(e):e()}}function ty({label:e,hint:t,name:n,children:r}){let i=v.useId(),a=function(e){let{error:t}=v.use(s0);return e&&t instanceof p&&t.field===e?t:void 0}(n),o=a?e0(a):t;return y.jsxs(`div`,{className:`field`,children:[y.jsx(`label`,{htmlFor:i,children:e}),r({id:i,name:n,"aria-invalid":a&&!0,"aria-describedby":o&&`${i}-note`}),o&&y.jsx(`p`,{id:`${i}-note`,className:a?`field-error`:`hint`,role:a&&`alert`,children:o})]})}function Q({label:e,hint:t,name:n,...r}){return y.jsx(ty,{label:e,hint:t,name:n,children:e=>y.jsx(`input`,{...e,...r})})}function ny({label:e,hint:t,name:n,...r}){return y.jsx(ty,{label:e,hint:t,name:n,children:e=>y.jsx(`textarea`,{rows:3,...e,...r})})}function ry({options:e,none:t,...n}){return y.jsxs(`select`,{...n,children:[t&&y.jsx(`option`,{value:``,children:t}),e.map(({value:e,label:t})=>y.jsx(`option`,{value:e,children:t},e))]})}function iy({label:e,hint:t,name:n,...r}){return y.jsx(ty,{label:e,hint:t,name:n,children:e=>y.jsx(ry,{...e,...r})})}function ay({label:e,hint:t,...n}){return y.jsxs(`label`,{className:`checkbox`,children:[y.jsx(`input`,{type:`checkbox`,...n}),y.jsxs(`span`,{children:[y.jsx(`span`,{className:`prose`,children:e}),t&&y.jsx(`span`,{className:`hint`,children:t})]})]})}function oy({label:e,value:t,options:n,onChange:r}){let i=v.useId();return y.jsx(`div`,{className:`segmented`,role:`radiogroup`,"aria-label":e,children:n.map(e=>y.jsxs(`label`,{children:[y.jsx(`input`,{type:`radio`,name:i,checked:e.value===t,onChange:()=>r(e.value)}),e.label]},e.value))})}function sy(e,t){let n=v.useEffectEvent(t);v.useEffect(()=>{let t=setTimeout(()=>n(e.trim()),200);return()=>clearTimeout(t)},[e])}function cy({label:e,initial:t=``,onSearch:n}){let[r,i]=v.useState(t);return sy(r,n),y.jsxs(`div`,{className:`search`,children:[y.jsx(lc,{}),y.jsx(`input`,{type:`search`,"aria-label":e,placeholder:e,value:r,onChange:e=>i(e.target.value)})]})}var ly=()=>({kind:`everyone`,id:`everyone`,name:j(`Everyone`),detail:j(`Members and above`)});function $({user:e,unit:t,role:n}){return e?{kind:`user`,id:e.id,name:e.name}:t?{kind:`unit`,id:t.id,name:t.name,detail:j(`Unit`)}:n?{kind:`role`,id:n.key,name:s1(n.name),detail:j(`Role`)}:ly()}var uy=({kind:e,id:t})=>({user:{userId:t},unit:{unitId:t},role:{role:t},everyone:{everyone:!0}})[e],dy=e=>e?[`user`,`unit`,`role`]:[`user`,`unit`];function fy(){return(k(ah,{}).data?.roles)?.map(({key:e,name:t})=>({value:e,label:s1(t)}))}function py(e,t){let{viewer:n,views:r}=H(),i=k(oh,{search:t||null,users:e.includes(`user`),units:e.includes(`unit`)},{enabled:r(`people`),keepPrevious:!0}).data,a=k(ah,{},{enabled:e.includes(`role`)}).data?.roles??[],o={user:null,unit:null,role:null},s=({name:e})=>e.toLocaleLowerCase().includes(t.toLocaleLowerCase()),c=[ly(),...a.map(e=>$({...o,role:e}))].filter(s),l=r(`people`)?[...(i?.users?.nodes??[]).filter(e=>e.isActive).map(e=>({...$({...o,user:e}),detail:e.email})),...(i?.units?.nodes??[]).map(e=>$({...o,unit:e}))]:[$({...o,user:n}),...(n.memberships??[]).map(({unit:e})=>$({...o,unit:e}))].filter(s);return[...c,...l].filter(({kind:t})=>e.includes(t))}function my({kind:e}){let t={user:rl,unit:ca,role:hc,everyone:al}[e];return y.jsx(t,{})}var hy=e=>void e?.scrollIntoView({block:`nearest`});function gy({label:e,kinds:t,onPick:n}){let r=v.useId(),[i,a]=v.useState(``),[o,s]=v.useState(``),[c,l]=v.useState(!1),[u,d]=v.useState(-1);sy(i,s);let f=py(t,o),p=c&&f.length>0;function m(e){n(e),a(``),l(!1),d(-1)}function h(e){if(e.key===`ArrowDown`||e.key===`ArrowUp`)l(!0),d(Math.max(0,Math.min(f.length-1,u+(e.key===`ArrowDown`?1:-1))));else if(e.key===`Enter`&&c)f[u]&&m(f[u]);else if(e.key===`Escape`&&c)l(!1);else return;e.preventDefault()}return y.jsx(ty,{label:e,hint:o&&f.length===0?j(`Nobody matches.`):void 0,children:e=>y.jsxs(`div`,{className:`picker`,children:[y.jsx(`input`,{...e,role:`combobox`,autoComplete:`off`,"aria-autocomplete":`list`,"aria-expanded":p,"aria-controls":r,"aria-activedescendant":p&&f[u]?`${r}-${u}`:void 0,placeholder:j(`Search by name`),value:i,onChange:e=>{a(e.target.value),l(!0),d(-1)},onClick:()=>l(!0),onBlur:()=>l(!1),onKeyDown:h}),p&&y.jsx(`ul`,{ref:hy,id:r,role:`listbox`,"aria-label":j(`Matches`),tabIndex:-1,onMouseDown:e=>e.preventDefault(),children:f.map((e,t)=>y.jsxs(`li`,{id:`${r}-${t}`,ref:t===u?hy:void 0,role:`option`,"aria-selected":t===u,onClick:()=>m(e),children:[y.jsx(my,{kind:e.kind}),e.name,` `,y.jsx(`span`,{className:`hint`,children:e.detail})]},e.kind+e.id))})]})})}function _y({party:e,onRemove:t,children:n}){return y.jsxs(`div`,{className:`chosen`,children:[y.jsx(my,{kind:e.kind}),y.jsxs(`span`,{className:`grow`,children:[e.name,` `,y.jsx(`span`,{className:`muted`,children:e.detail})]}),n,y.jsx(K,{iconOnly:!0,icon:ll,label:j(`Remove {name}`,{name:e.name}),onClick:t})]})}function e2({value:e,onChange:t,...n}){return y.jsxs(`div`,{className:`stack tight`,children:[y.jsx(gy,{...n,onPick:t}),e&&y.jsx(_y,{party:e,onRemove:()=>t(void 0)})]})}function t2({forOthers:e}){let{viewer:t,today:n}=H(),[r,i]=v.useState(`PASSPORT`),[a,o]=v.useState(),s=dv(r),c=ey(s?.fileLimits),l=a?.id??t.id,d=k(ih,{id:l}).data?.node,f=d&&`memberships`in d?d.memberships?.filter(({relation:e})=>e===`OCCUPANT`):null,p=r===`PASSPORT`||r===`VISA`,m=`${j(t1[r])} – ${a?.name??t.name}`;return y.jsxs(d0,{title:j(`Add a paper`),submit:j(`Upload`),done:j(`Uploaded`),onSubmit:async function(t){if(e&&!a)throw new u(j(`Choose a person first.`));if(s?.consentText&&!t.has(`consent`))throw new u(j(`Tick the box to give your consent.`));let n={type:r,subjectId:l,title:t.text(`title`)||m,unitId:t.optional(`unitId`),expiresOn:t.optional(`expiresOn`),consentTextHash:s?.consentText?await mv(new TextEncoder().encode(s.consentText)):null};await c.send(e=>ni(nm,{input:{...n,uploadId:e}}))},children:[e&&y.jsx(e2,{label:j(`Whose it is`),kinds:[`user`],value:a,onChange:o}),y.jsxs(`div`,{className:`columns`,children:[y.jsx(iy,{name:`type`,label:j(`Type`),value:r,onChange:e=>i(e.target.value),options:c1(t1).filter(({value:e})=>e!==`GENERAL`)}),y.jsx(Q,{name:`expiresOn`,type:`date`,label:j(`Valid through`),min:n,required:r===`VISA`})]}),y.jsx(gv,{upload:c,label:j(`Choose a file`),withCamera:!0}),y.jsx(Q,{name:`title`,label:j(`Title (optional)`),placeholder:m}),f&&f.length>+!!p&&y.jsx(iy,{name:`unitId`,label:j(`Unit or stay`),none:p?void 0:j(`None`),options:f.map(({unit:e})=>({value:e.id,label:e.name}))}),p&&f?.length===0&&(a||!e)&&y.jsx(U,{tone:`warning`,children:j(`A passport or visa belongs to a unit or stay. An administrator must first add this person to one.`)}),s?.consentText&&y.jsx(`div`,{className:`consent`,children:y.jsx(ay,{name:`consent`,label:s.consentText,hint:e?j(`Tick it only if the person has agreed to these words.`):void 0},s.consentText)})]})}function n2(){let{viewer:e,edits:t}=H(),n=ri(nh,{subjectId:e.id},e=>e.documents);return y.jsxs(X,{title:j(`My papers`),description:j(`Stored encrypted, and seen only by you, those who manage your stay, and whom you choose.`),actions:t(`personal_documents`)&&y.jsx(l0,{variant:`primary`,icon:rc,label:j(`Add a paper`),children:y.jsx(t2,{})}),children:[y.jsx(fv,{}),y.jsx(ov,{query:n,empty:y.jsx(Z,{icon:as,title:j(`No papers yet`),description:j(`Add your passport or visa. A photo is enough.`)}),children:e=>y.jsx(`ul`,{className:`rows`,children:e.map(({currentVersion:e,...t})=>y.jsx(tv,{leading:y.jsx(_0,{file:e?.file,since:e?.createdAt}),title:t.title,href:`/documents/${t.id}`,detail:V(j(t1[t.type]),t.unit?.name,t.erasesOn&&j(`Will be erased on {date}`,{date:l_(t.erasesOn)})),badges:y.jsxs(y.Fragment,{children:[t.registeredAt&&y.jsx(W,{tone:`success`,children:j(`Registered`)}),t.supersededBy?y.jsx(W,{children:j(`Superseded`)}):y.jsx(m1,{expiresOn:e?.expiresOn}),t.isOnLegalHold&&y.jsx(W,{tone:`warning`,children:j(`Legal hold`)})]}),actions:y.jsxs(y.Fragment,{children:[e&&y.jsx(h0,{file:e.file,iconOnly:!0}),y.jsx(f0,{document:t,iconOnly:!0})]})},t.id))})})]})}var r2=`countersign.theme`,i2=a(`system`);function a2(e){localStorage.setItem(r2,e),document.documentElement.dataset.theme=e,i2.set(e)}function o2(){return y.jsxs(`div`,{className:`preferences`,children:[y.jsx(oy,{label:j(`Language`),value:o(A),onChange:si,options:[{value:`en`,label:`English`},{value:`es`,label:`Español`}]}),y.jsx(oy,{label:j(`Theme`),value:o(i2),onChange:a2,options:[{value:`system`,label:j(`Auto`)},{value:`light`,label:j(`Light`)},{value:`dark`,label:j(`Dark`)}]})]})}function s2({onToken:e}){let t=pd()[0].get(`organization`),n=t?`?${new URLSearchParams({organization:t})}`:``;return y.jsx(av,{query:k(ch,{}),children:({server:t})=>y.jsxs(y.Fragment,{children:[t.identityProviderUrl&&y.jsx(`a`,{className:`button primary`,href:t.identityProviderUrl+n,children:j(`Continue with single sign-on`)}),t.canSendMail&&y.jsx(c2,{}),y.jsxs(`details`,{open:!t.canSendMail&&!t.identityProviderUrl,children:[y.jsx(`summary`,{children:j(`Use an access token`)}),y.jsxs(q,{onSubmit:t=>e(t.text(`token`)),children:[y.jsx(Q,{name:`token`,type:`password`,label:j(`Access token`),hint:j(`An administrator can give you one.`),autoComplete:`off`,required:!0}),y.jsx(J,{label:j(`Sign in`)})]})]})]})})}function c2(){let[e,t]=v.useState();return y.jsxs(q,{onSubmit:async function(e){t(void 0);let n=e.text(`email`),{requestSignInLink:r}=await D(lh,{email:n},``);t({email:n,minutes:Math.round(s(r).expiresIn/60)})},children:[y.jsx(Q,{name:`email`,type:`email`,label:j(`E-mail address`),autoComplete:`email`,required:!0}),e&&y.jsx(U,{tone:`success`,title:j(`Check your inbox`),children:j(`If {email} has an account, a link is on its way. It works once, for {minutes} minutes.`,e)}),y.jsx(J,{label:j(`E-mail me a link`)})]})}var l2={denied:`The identity provider did not sign you in.`,no_account:`You have no account here. Ask an administrator to add you.`,unavailable:`The identity provider did not answer. Try again in a moment.`};function u2(e,t){ti.clear(),i(e,{replacesRemembered:t}),P(g(),{replace:!0})}async function d2(e,t){let n=new u(j(`This token is wrong, expired or revoked.`));if(!/^[!-~]+$/.test(e))throw n;await D(sh,{},e).catch(e=>{throw c(e,`UNAUTHENTICATED`)?n:e}),u2({token:e},t)}async function f2(e){let{signIn:t}=await D(uh,{code:e},``).catch(e=>{throw c(e,`UNAUTHENTICATED`,`INVALID_INPUT`,`NOT_FOUND`)?new u(j(`This link has been used or has expired. Ask for a new one.`)):e}),{secret:n,accessToken:r}=s(t);u2({token:n,tokenId:r.id},!0)}function p2(){sv(j(`Sign in`));let e=new URLSearchParams(ou(()=>location.hash.slice(1))),[t,n,r]=[`code`,`token`,`error`].map(t=>e.get(t)),i=o(f)===`expired`,a=y.jsx(s2,{onToken:e=>d2(e,!0)});return y.jsxs(`main`,{className:`sign-in`,children:[y.jsxs(`div`,{className:`brand`,children:[y.jsx(`img`,{src:`/logo.svg`,alt:``}),`Countersign`]}),y.jsxs(`div`,{className:`card stack`,children:[y.jsxs(`div`,{children:[y.jsx(`h1`,{children:j(`Sign in`)}),y.jsx(`p`,{className:`muted`,children:j(`Read, sign and keep your community's documents.`)})]}),r&&y.jsx(U,{tone:`danger`,children:j(l2[r]??`The identity provider did not sign you in.`)}),i&&!t&&y.jsx(U,{tone:`warning`,children:j(`Your session has ended. Sign in again.`)}),t?y.jsx(m2,{code:t}):n?y.jsx(h2,{token:n,fallback:a},n):a]}),y.jsx(o2,{})]})}function m2({code:e}){return y.jsxs(q,{onSubmit:()=>f2(e),children:[y.jsx(J,{label:j(`Continue to Countersign`)}),y.jsx(K,{variant:`ghost`,label:j(`Sign in another way`),onClick:()=>P(`/sign-in`,{replace:!0})})]})}function h2({token:e,fallback:t}){let[n,r]=v.useState();return v.useEffect(()=>void d2(e,!1).catch(r),[e]),n?y.jsxs(y.Fragment,{children:[y.jsx(G,{error:n}),t]}):y.jsx(Y,{})}function g2({signatureId:e,iconOnly:t}){return y.jsxs(y.Fragment,{children:[y.jsx(m0,{icon:uo,iconOnly:t,label:j(`Certificate`),link:async function(){let{node:t}=await D(ng,{id:e});return t&&`certificate`in t?t.certificate:null}}),y.jsx(m0,{icon:ac,iconOnly:t,label:j(`Receipt`),link:async function(){let{node:t}=await D(tg,{id:e});return t&&`receipt`in t?t.receipt:null}})]})}function _2({signature:e}){let{id:t,type:n,data:r,signerName:i,signedAt:a,signedOn:o,hash:s}=e;return y.jsxs(y.Fragment,{children:[y.jsxs(`div`,{className:`receipt-title`,role:`status`,children:[y.jsx(ia,{}),y.jsx(`h2`,{children:j(`You have signed`)})]}),n===`TYPE`&&y.jsx(`p`,{className:`signature-mark`,children:r}),n===`DRAW`&&y.jsx(`img`,{className:`signature-mark`,src:`data:image/png;base64,${r}`,alt:j(`Your signature`)}),y.jsx(rv,{items:[[j(`Signer`),i],[j(`Recorded`),u_(a)],[j(`Signed on paper`),o&&l_(o)],[j(`Signature hash`),y.jsx(`code`,{children:s},`hash`)]]}),y.jsx(`div`,{className:`actions fill`,children:y.jsx(g2,{signatureId:t})}),y.jsx(`p`,{className:`hint`,children:j(`The certificate is a sealed PDF. The receipt proves your signature even without this server.`)}),y.jsx(L,{href:`/inbox`,children:j(`See what else waits for you`)})]})}function e4(){let{viewer:e,views:t}=H(),n=ri(gh,{},e=>e.pendingSignatures),r=ri(_h,{signerId:e.id},e=>e.signatures);return y.jsxs(X,{title:j(`To sign`),description:j(`Hello, {name}.`,{name:e.name}),children:[t(`personal_documents`)&&y.jsx(fv,{}),y.jsx(cv,{title:j(`Waiting for you`),children:y.jsx(ov,{query:n,empty:y.jsx(Z,{icon:ma,title:j(`Nothing waits for your signature`),description:j(`New requests appear here as they arrive.`)}),children:e=>y.jsx(`ul`,{className:`rows`,children:e.map(({id:e,file:t,createdAt:n,document:r,signingRequest:i})=>y.jsx(tv,{leading:y.jsx(_0,{file:t,since:n}),title:r.title,href:`/sign/${e}`,detail:i?j(`Requested by {name}`,i.requestedBy):void 0,badges:y.jsxs(y.Fragment,{children:[y.jsx(h1,{deadline:i?.deadline}),y.jsx(`span`,{className:`button primary`,"aria-hidden":!0,children:j(`Read and sign`)})]})},e))})})}),y.jsx(cv,{title:j(`Signed by you`),children:y.jsx(ov,{query:r,empty:y.jsx(`p`,{className:`muted`,children:j(`What you sign stays here, with its receipt.`)}),children:e=>y.jsx(`ul`,{className:`rows`,children:e.map(({id:e,signedAt:t,version:n})=>y.jsx(tv,{leading:y.jsx(_0,{file:n?.file,since:n?.createdAt}),title:n?.document.title??j(`A document that you can no longer see`),href:n?`/sign/${n.id}`:void 0,detail:V(n&&j(`Version {number}`,{number:n.number}),u_(t)),actions:y.jsx(g2,{signatureId:e})},e))})})})]})}var t4=.5,n4=3;function r4({zoom:e,onZoom:t}){return y.jsxs(y.Fragment,{children:[y.jsx(K,{iconOnly:!0,icon:pl,label:j(`Zoom out`),disabled:e<=1,onClick:()=>t(e-t4)}),y.jsx(K,{iconOnly:!0,icon:dl,label:j(`Zoom in`),disabled:e>=n4,onClick:()=>t(e+t4)})]})}var i4=v.lazy(()=>m(()=>import(`./PdfPages-B_2AvoWd.js`),__vite__mapDeps([0,1]))),a4=2**20;function o4({contentType:e,size:t}){return e===`application/pdf`?`pdf`:/^image\/(jpeg|png|webp)/.test(e)?`image`:/^text\/(plain|csv)/.test(e)&&t<=a4?`text`:null}async function s4(e,t,n){let r=await fetch(ei(s(await p0(e)).url),{signal:n}).catch(()=>{throw new p(`OFFLINE`)});if(!r.ok)throw new p(r.status===404?`NOT_FOUND`:`UNAVAILABLE`);let i=new Uint8Array(await r.arrayBuffer());if(await mv(i)!==t)throw new u(j(`The file that arrived does not match its checksum, so it is not shown.`));return i}function c4({file:e}){let[t,n]=v.useState(1),r=e.download&&o4(e),i=e.pageCount!==null&&ci(e.pageCount,`{count} page`,`{count} pages`);return y.jsxs(`section`,{className:`viewer`,"aria-label":j(`File`),children:[y.jsxs(`div`,{className:`viewer-bar`,children:[y.jsxs(`div`,{className:`grow`,children:[y.jsx(`strong`,{children:e.name}),y.jsx(`span`,{className:`hint`,children:V(i,p_(e.size))})]}),r&&r!==`text`&&y.jsx(r4,{zoom:t,onZoom:n}),y.jsx(h0,{file:e,iconOnly:!0})]}),y.jsx(`div`,{className:`viewer-scroll`,role:`group`,"aria-label":e.name,tabIndex:0,children:y.jsx(`div`,{className:`viewer-pages`,style:{width:`${t*100}%`},children:r?y.jsx(l4,{file:e},e.id):y.jsx(d4,{file:e})})})]})}function l4({file:e}){let{id:t,checksum:n}=e,[r,i]=v.useState({}),[a,o]=v.useState(0),[s,c]=v.useState(!1),l=v.useCallback(()=>c(!0),[]);v.useEffect(()=>{let e=new AbortController;return s4(t,n,e.signal).then(e=>i({bytes:e}),e=>i({error:e})),()=>e.abort()},[t,n,a]);let{bytes:u,error:d}=r;return d?y.jsx(G,{error:d,action:y.jsx(K,{label:j(`Try again`),onClick:()=>o(a+1)})}):s?y.jsx(d4,{file:e}):u?o4(e)===`text`?y.jsx(`pre`,{className:`sheet`,children:new TextDecoder().decode(u)}):o4(e)===`image`?y.jsx(u4,{bytes:u,name:e.name,onUnreadable:l}):y.jsx(v.Suspense,{fallback:y.jsx(Y,{}),children:y.jsx(i4,{bytes:u,onUnreadable:l})}):y.jsx(Y,{})}function u4({bytes:e,name:t,onUnreadable:n}){let r=v.useCallback(t=>{let n=t.src=URL.createObjectURL(new Blob([e]));return()=>URL.revokeObjectURL(n)},[e]);return y.jsx(`img`,{className:`sheet`,ref:r,alt:t,onError:n})}function d4({file:e}){return e.download?y.jsx(Z,{icon:_o,title:j(`This file cannot be shown here`),description:j(`Download it to read it.`),actions:y.jsx(h0,{file:e})}):y.jsx(Z,{icon:ho,title:j(`You may see this record, but not its file.`)})}var f4=class{x;y;pressure;time;constructor(e,t,n,r){if(isNaN(e)||isNaN(t))throw Error(`Point is invalid: (${e}, ${t})`);this.x=+e,this.y=+t,this.pressure=n||0,this.time=r||Date.now()}distanceTo(e){return Math.sqrt((this.x-e.x)**2+(this.y-e.y)**2)}equals(e){return this.x===e.x&&this.y===e.y&&this.pressure===e.pressure&&this.time===e.time}velocityFrom(e){return this.time===e.time?0:this.distanceTo(e)/(this.time-e.time)}},p4=class e{static fromPoints(t,n){let r=this.calculateControlPoints(t[0],t[1],t[2]).c2,i=this.calculateControlPoints(t[1],t[2],t[3]).c1;return new e(t[1],r,i,t[2],n.start,n.end)}static calculateControlPoints(e,t,n){let r=e.x-t.x,i=e.y-t.y,a=t.x-n.x,o=t.y-n.y,s={x:(e.x+t.x)/2,y:(e.y+t.y)/2},c={x:(t.x+n.x)/2,y:(t.y+n.y)/2},l=Math.sqrt(r*r+i*i),u=Math.sqrt(a*a+o*o),d=s.x-c.x,f=s.y-c.y,p=l+u==0?0:u/(l+u),m={x:c.x+d*p,y:c.y+f*p},h=t.x-m.x,g=t.y-m.y;return{c1:new f4(s.x+h,s.y+g),c2:new f4(c.x+h,c.y+g)}}startPoint;control2;control1;endPoint;startWidth;endWidth;constructor(e,t,n,r,i,a){this.startPoint=e,this.control2=t,this.control1=n,this.endPoint=r,this.startWidth=i,this.endWidth=a}length(){let e=0,t,n;for(let r=0;r<=10;r+=1){let i=r/10,a=this.point(i,this.startPoint.x,this.control1.x,this.control2.x,this.endPoint.x),o=this.point(i,this.startPoint.y,this.control1.y,this.control2.y,this.endPoint.y);if(r>0){let r=a-t,i=o-n;e+=Math.sqrt(r*r+i*i)}t=a,n=o}return e}point(e,t,n,r,i){return t*(1-e)*(1-e)*(1-e)+3*n*(1-e)*(1-e)*e+3*r*(1-e)*e*e+i*e*e*e}},m4=class{_et;constructor(){try{let e=typeof window<`u`&&window.EventTarget?window.EventTarget:EventTarget;this._et=new e}catch{this._et=document}}addEventListener(e,t,n){this._et.addEventListener(e,t,n)}dispatchEvent(e){return this._et.dispatchEvent(e)}removeEventListener(e,t,n){this._et.removeEventListener(e,t,n)}};function h4(e,t=250){let n=0,r=null,i,a,o,s=()=>{n=Date.now(),r=null,i=e.apply(a,o),r||(a=null,o=[])};return function(...c){let l=Date.now(),u=t-(l-n);return a=this,o=c,u<=0||u>t?(r&&=(clearTimeout(r),null),n=l,i=e.apply(a,o),r||(a=null,o=[])):r||=window.setTimeout(s,u),i}}var g4=class e extends m4{dotSize;minWidth;maxWidth;penColor;minDistance;velocityFilterWeight;compositeOperation;backgroundColor;throttle;canvasContextOptions;canvas;_ctx;_drawingStroke=!1;_isEmpty=!0;_dataUrl;_dataUrlOptions;_lastPoints=[];_data=[];_lastVelocity=0;_lastWidth=0;_strokeMoveUpdate;_strokePointerId;constructor(t,n={}){super(),this.canvas=t,this.velocityFilterWeight=n.velocityFilterWeight??.7,this.minWidth=n.minWidth||.5,this.maxWidth=n.maxWidth||2.5,this.throttle=n.throttle??16,this.minDistance=n.minDistance??5,this.dotSize=n.dotSize||0,this.penColor=n.penColor||`black`,this.backgroundColor=n.backgroundColor||`rgba(0,0,0,0)`,this.compositeOperation=n.compositeOperation||`source-over`,this.canvasContextOptions=n.canvasContextOptions??{},this._strokeMoveUpdate=this.throttle?h4(e.prototype._strokeUpdate,this.throttle):e.prototype._strokeUpdate,this._handleMouseDown=this._handleMouseDown.bind(this),this._handleMouseMove=this._handleMouseMove.bind(this),this._handleMouseUp=this._handleMouseUp.bind(this),this._handleTouchStart=this._handleTouchStart.bind(this),this._handleTouchMove=this._handleTouchMove.bind(this),this._handleTouchEnd=this._handleTouchEnd.bind(this),this._handlePointerDown=this._handlePointerDown.bind(this),this._handlePointerMove=this._handlePointerMove.bind(this),this._handlePointerUp=this._handlePointerUp.bind(this),this._handlePointerCancel=this._handlePointerCancel.bind(this),this._handleTouchCancel=this._handleTouchCancel.bind(this),this._ctx=t.getContext(`2d`,this.canvasContextOptions),this.clear(),this.on()}clear(){let{_ctx:e,canvas:t}=this;e.fillStyle=this.backgroundColor,e.clearRect(0,0,t.width,t.height),e.fillRect(0,0,t.width,t.height),this._data=[],this._reset(this._getPointGroupOptions()),this._isEmpty=!0,this._dataUrl=void 0,this._dataUrlOptions=void 0,this._drawingStroke||(this._strokePointerId=void 0)}redraw(){let e=this._data,t=this._dataUrl,n=this._dataUrlOptions;if(this.clear(),!t){this.fromData(e,{clear:!1});return}let r=this.fromDataURL(t,n),i=this._data=this._data.concat(e),a=()=>{this._data===i&&this._drawPointGroups(e)};r.then(a,a)}_drawPointGroups(e){this._fromData(e,this._drawCurve.bind(this),this._drawDot.bind(this),this._drawLine.bind(this))}fromDataURL(e,t={}){return new Promise((n,r)=>{let i=new Image,a=t.ratio||Math.max(window.devicePixelRatio||1,1),o=t.width||this.canvas.width/a,s=t.height||this.canvas.height/a,c=t.xOffset||0,l=t.yOffset||0;this._reset(this._getPointGroupOptions()),i.onload=()=>{this._ctx.drawImage(i,c,l,o,s),n()},i.onerror=e=>{r(e)},i.crossOrigin=`anonymous`,i.src=e,this._isEmpty=!1,this._dataUrl=e,this._dataUrlOptions={...t}})}toDataURL(e=`image/png`,t){return e===`image/svg+xml`?(typeof t!=`object`&&(t=void 0),`data:image/svg+xml;base64,${btoa(this.toSVG(t))}`):(typeof t!=`number`&&(t=void 0),this.canvas.toDataURL(e,t))}on(){this.canvas.style.touchAction=`none`,this.canvas.style.msTouchAction=`none`,this.canvas.style.userSelect=`none`,this.canvas.style.webkitUserSelect=`none`;let e=/Macintosh/.test(navigator.userAgent)&&`ontouchstart`in document;window.PointerEvent&&!e?this._handlePointerEvents():(this._handleMouseEvents(),`ontouchstart`in window&&this._handleTouchEvents())}off(){this.canvas.style.touchAction=`auto`,this.canvas.style.msTouchAction=`auto`,this.canvas.style.userSelect=`auto`,this.canvas.style.webkitUserSelect=`auto`,this.canvas.removeEventListener(`pointerdown`,this._handlePointerDown),this.canvas.removeEventListener(`mousedown`,this._handleMouseDown),this.canvas.removeEventListener(`touchstart`,this._handleTouchStart),this._removeMoveUpEventListeners()}_getListenerFunctions(){let e=window.document===this.canvas.ownerDocument?window:this.canvas.ownerDocument.defaultView??this.canvas.ownerDocument;return{addEventListener:e.addEventListener.bind(e),removeEventListener:e.removeEventListener.bind(e)}}_removeMoveUpEventListeners(){let{removeEventListener:e}=this._getListenerFunctions();e(`pointermove`,this._handlePointerMove),e(`pointerup`,this._handlePointerUp),e(`pointercancel`,this._handlePointerCancel),e(`mousemove`,this._handleMouseMove),e(`mouseup`,this._handleMouseUp),e(`touchmove`,this._handleTouchMove),e(`touchend`,this._handleTouchEnd),e(`touchcancel`,this._handleTouchCancel)}isEmpty(){return this._isEmpty}fromData(e,{clear:t=!0}={}){t&&this.clear(),this._drawPointGroups(e),this._data=this._data.concat(e)}toData(){return this._data}_isLeftButtonPressed(e,t){return t?e.buttons===1:(e.buttons&1)==1}_pointerEventToSignatureEvent(e){return{event:e,type:e.type,x:e.clientX,y:e.clientY,pressure:`pressure`in e?e.pressure:0}}_touchEventToSignatureEvent(e){let t=e.changedTouches[0];return{event:e,type:e.type,x:t.clientX,y:t.clientY,pressure:t.force}}_handleMouseDown(e){this._isLeftButtonPressed(e,!0)&&!this._drawingStroke&&this._strokeBegin(this._pointerEventToSignatureEvent(e))}_handleMouseMove(e){!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))}_handleMouseUp(e){this._isLeftButtonPressed(e)||this._strokeEnd(this._pointerEventToSignatureEvent(e))}_handleTouchStart(e){e.targetTouches.length!==1||this._drawingStroke||(e.cancelable&&e.preventDefault(),this._strokeBegin(this._touchEventToSignatureEvent(e)))}_handleTouchMove(e){e.targetTouches.length===1&&(e.cancelable&&e.preventDefault(),this._drawingStroke?this._strokeMoveUpdate(this._touchEventToSignatureEvent(e)):this._strokeEnd(this._touchEventToSignatureEvent(e),!1))}_handleTouchEnd(e){e.targetTouches.length===0&&(e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e)))}_handlePointerCancel(e){this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e),!1))}_handleTouchCancel(e){e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e),!1)}_getPointerId(e){return e.persistentDeviceId||e.pointerId}_allowPointerId(e,t=!1){return this._strokePointerId===void 0?t:this._getPointerId(e)===this._strokePointerId}_handlePointerDown(e){!this._drawingStroke&&this._isLeftButtonPressed(e)&&this._allowPointerId(e,!0)&&(this._strokePointerId=this._getPointerId(e),e.preventDefault(),this._strokeBegin(this._pointerEventToSignatureEvent(e)),this._drawingStroke||(this._strokePointerId=void 0))}_handlePointerMove(e){this._allowPointerId(e)&&(!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):(e.preventDefault(),this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))))}_handlePointerUp(e){!this._isLeftButtonPressed(e)&&this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e)))}_getPointGroupOptions(e){return{penColor:e&&`penColor`in e?e.penColor:this.penColor,dotSize:e&&`dotSize`in e?e.dotSize:this.dotSize,minWidth:e&&`minWidth`in e?e.minWidth:this.minWidth,maxWidth:e&&`maxWidth`in e?e.maxWidth:this.maxWidth,velocityFilterWeight:e&&`velocityFilterWeight`in e?e.velocityFilterWeight:this.velocityFilterWeight,compositeOperation:e&&`compositeOperation`in e?e.compositeOperation:this.compositeOperation}}_strokeBegin(e){if(!this.dispatchEvent(new CustomEvent(`beginStroke`,{detail:e,cancelable:!0})))return;let{addEventListener:t}=this._getListenerFunctions();switch(e.event.type){case`mousedown`:t(`mousemove`,this._handleMouseMove,{passive:!1}),t(`mouseup`,this._handleMouseUp,{passive:!1});break;case`touchstart`:t(`touchmove`,this._handleTouchMove,{passive:!1}),t(`touchend`,this._handleTouchEnd,{passive:!1}),t(`touchcancel`,this._handleTouchCancel,{passive:!1});break;case`pointerdown`:t(`pointermove`,this._handlePointerMove,{passive:!1}),t(`pointerup`,this._handlePointerUp,{passive:!1}),t(`pointercancel`,this._handlePointerCancel,{passive:!1})}this._drawingStroke=!0;let n=this._getPointGroupOptions(),r={...n,points:[]};this._data.push(r),this._reset(n),this._strokeUpdate(e)}_strokeUpdate(e){if(!this._drawingStroke)return;if(this._data.length===0){this._strokeBegin(e);return}this.dispatchEvent(new CustomEvent(`beforeUpdateStroke`,{detail:e}));let t=this._createPoint(e.x,e.y,e.pressure),n=this._data[this._data.length-1],r=n.points,i=r.length>0&&r[r.length-1],a=i?t.distanceTo(i)<=this.minDistance:!1,o=this._getPointGroupOptions(n);if(!i||!(i&&a)){let e=this._addPoint(t,o);i?e&&this._drawCurve(e,o):this._drawDot(t,o),r.push({time:t.time,x:t.x,y:t.y,pressure:t.pressure})}this.dispatchEvent(new CustomEvent(`afterUpdateStroke`,{detail:e}))}_strokeEnd(e,t=!0){this._removeMoveUpEventListeners(),this._drawingStroke&&(t&&this._strokeUpdate(e),this._drawingStroke=!1,this._strokePointerId=void 0,this.dispatchEvent(new CustomEvent(`endStroke`,{detail:e})))}_handlePointerEvents(){this._drawingStroke=!1,this._strokePointerId=void 0,this.canvas.addEventListener(`pointerdown`,this._handlePointerDown,{passive:!1})}_handleMouseEvents(){this._drawingStroke=!1,this.canvas.addEventListener(`mousedown`,this._handleMouseDown,{passive:!1})}_handleTouchEvents(){this.canvas.addEventListener(`touchstart`,this._handleTouchStart,{passive:!1})}_reset(e){this._lastPoints=[],this._lastVelocity=0,this._lastWidth=(e.minWidth+e.maxWidth)/2,this._ctx.fillStyle=e.penColor,this._ctx.globalCompositeOperation=e.compositeOperation}_createPoint(e,t,n){let r=this.canvas.getBoundingClientRect();return new f4(e-r.left,t-r.top,n,new Date().getTime())}_addPoint(e,t){let{_lastPoints:n}=this;if(n.push(e),n.length>2){n.length===3&&n.unshift(n[0]);let e=this._calculateCurveWidths(n[1],n[2],t),r=p4.fromPoints(n,e);return n.shift(),r}return null}_calculateCurveWidths(e,t,n){let r=n.velocityFilterWeight*t.velocityFrom(e)+(1-n.velocityFilterWeight)*this._lastVelocity,i=this._strokeWidth(r,n),a={end:i,start:this._lastWidth};return this._lastVelocity=r,this._lastWidth=i,a}_strokeWidth(e,t){return Math.max(t.maxWidth/(e+1),t.minWidth)}_drawCurveSegment(e,t,n){let r=this._ctx;r.moveTo(e,t),r.arc(e,t,n,0,2*Math.PI,!1),this._isEmpty=!1}_drawCurve(e,t){let n=this._ctx,r=e.endWidth-e.startWidth,i=Math.ceil(e.length())*2;n.beginPath(),n.fillStyle=t.penColor;for(let n=0;n<i;n+=1){let a=n/i,o=a*a,s=o*a,c=1-a,l=c*c,u=l*c,d=u*e.startPoint.x;d+=3*l*a*e.control1.x,d+=3*c*o*e.control2.x,d+=s*e.endPoint.x;let f=u*e.startPoint.y;f+=3*l*a*e.control1.y,f+=3*c*o*e.control2.y,f+=s*e.endPoint.y;let p=Math.min(e.startWidth+s*r,t.maxWidth);this._drawCurveSegment(d,f,p)}n.closePath(),n.fill()}_getDotSize(e){return e.dotSize>0?e.dotSize:(e.minWidth+e.maxWidth)/2}_drawDot(e,t){let n=this._ctx,r=this._getDotSize(t);n.beginPath(),this._drawCurveSegment(e.x,e.y,r),n.closePath(),n.fillStyle=t.penColor,n.fill()}_drawLine(e,t,n){let r=this._ctx;r.save(),r.beginPath(),r.moveTo(e.x,e.y),r.lineTo(t.x,t.y),r.lineWidth=this._getDotSize(n)*2,r.lineCap=`round`,r.strokeStyle=n.penColor,r.stroke(),r.restore(),this._isEmpty=!1}_fromData(e,t,n,r){for(let i of e){let{points:e}=i,a=this._getPointGroupOptions(i);if(e.length>2)for(let n=0;n<e.length;n+=1){let r=e[n],i=new f4(r.x,r.y,r.pressure,r.time);n===0&&this._reset(a);let o=this._addPoint(i,a);o&&t(o,a)}else e.length===2?(this._reset(a),r(e[0],e[1],a)):(this._reset(a),n(e[0],a))}}toSVG({includeBackgroundColor:e=!1,includeDataUrl:t=!1}={}){let n=this._data,r=Math.max(window.devicePixelRatio||1,1),i=this.canvas.width/r,a=this.canvas.height/r,o=document.createElementNS(`http://www.w3.org/2000/svg`,`svg`);if(o.setAttribute(`xmlns`,`http://www.w3.org/2000/svg`),o.setAttribute(`xmlns:xlink`,`http://www.w3.org/1999/xlink`),o.setAttribute(`viewBox`,`0 0 ${i} ${a}`),o.setAttribute(`width`,i.toString()),o.setAttribute(`height`,a.toString()),e&&this.backgroundColor){let e=document.createElement(`rect`);e.setAttribute(`width`,`100%`),e.setAttribute(`height`,`100%`),e.setAttribute(`fill`,this.backgroundColor),o.appendChild(e)}if(t&&this._dataUrl){let e=this._dataUrlOptions?.ratio||Math.max(window.devicePixelRatio||1,1),t=this._dataUrlOptions?.width||this.canvas.width/e,n=this._dataUrlOptions?.height||this.canvas.height/e,r=this._dataUrlOptions?.xOffset||0,i=this._dataUrlOptions?.yOffset||0,a=document.createElement(`image`);a.setAttribute(`x`,r.toString()),a.setAttribute(`y`,i.toString()),a.setAttribute(`width`,t.toString()),a.setAttribute(`height`,n.toString()),a.setAttribute(`preserveAspectRatio`,`none`),a.setAttribute(`href`,this._dataUrl),o.appendChild(a)}return this._fromData(n,(e,{penColor:t})=>{let n=document.createElement(`path`);if(!isNaN(e.control1.x)&&!isNaN(e.control1.y)&&!isNaN(e.control2.x)&&!isNaN(e.control2.y)){let r=`M ${e.startPoint.x.toFixed(3)},${e.startPoint.y.toFixed(3)} C ${e.control1.x.toFixed(3)},${e.control1.y.toFixed(3)} ${e.control2.x.toFixed(3)},${e.control2.y.toFixed(3)} ${e.endPoint.x.toFixed(3)},${e.endPoint.y.toFixed(3)}`;n.setAttribute(`d`,r),n.setAttribute(`stroke-width`,(e.endWidth*2.25).toFixed(3)),n.setAttribute(`stroke`,t),n.setAttribute(`fill`,`none`),n.setAttribute(`stroke-linecap`,`round`),o.appendChild(n)}},(e,{penColor:t,dotSize:n,minWidth:r,maxWidth:i})=>{let a=document.createElement(`circle`),s=n>0?n:(r+i)/2;a.setAttribute(`r`,s.toString()),a.setAttribute(`cx`,e.x.toString()),a.setAttribute(`cy`,e.y.toString()),a.setAttribute(`fill`,t),o.appendChild(a)},(e,t,n)=>{let r=document.createElement(`line`);r.setAttribute(`x1`,e.x.toString()),r.setAttribute(`y1`,e.y.toString()),r.setAttribute(`x2`,t.x.toString()),r.setAttribute(`y2`,t.y.toString()),r.setAttribute(`stroke`,n.penColor),r.setAttribute(`stroke-width`,(this._getDotSize(n)*2).toString()),r.setAttribute(`stroke-linecap`,`round`),o.appendChild(r)}),o.outerHTML}},_4=2;function e3({onChange:e}){let t=v.useRef(null),n=v.useRef(null);return v.useEffect(()=>{let r=t.current;if(!r)return;let i=n.current=new g4(r,{penColor:`#16205c`}),a=()=>e(i.isEmpty()?void 0:i.toDataURL().split(`,`)[1]);i.addEventListener(`endStroke`,a);let o=new ResizeObserver(()=>{let e=i.toData();r.width=r.offsetWidth*_4,r.height=r.offsetHeight*_4,r.getContext(`2d`)?.scale(_4,_4),i.fromData(e),a()});return o.observe(r),()=>{o.disconnect(),i.off()}},[e]),y.jsxs(`div`,{className:`drawing-pad`,children:[y.jsx(`canvas`,{ref:t,role:`img`,"aria-label":j(`Draw your signature here`)}),y.jsxs(`div`,{className:`heading`,children:[y.jsx(`span`,{className:`hint`,children:j(`Use your finger, a pen or the mouse.`)}),y.jsx(K,{iconOnly:!0,icon:oo,label:j(`Clear the drawing`),onClick:function(){n.current?.clear(),e(void 0)}})]})]})}var t3=`consent`;function n3({version:e}){let{viewer:t}=H(),[n,r]=v.useState(`CLICK`),[i,a]=v.useState(t.name),[o,s]=v.useState(),c=e.signingRequest?.consentText??j(`I confirm that this document is mine and is correct.`);return y.jsxs(q,{onSubmit:async function(t){if(!t.has(t3))throw new u(j(`Tick the box to give your consent.`));if(n===`DRAW`&&!o)throw new u(j(`Draw your signature first.`));await ni(rg,{input:{versionId:e.id,checksum:e.file.checksum,consentText:c,consentCheckboxId:t3,type:n,data:{CLICK:void 0,TYPE:i,DRAW:o}[n],device:{screenResolution:`${screen.width}x${screen.height}`}}})},children:[y.jsx(`div`,{className:`consent`,children:y.jsx(ay,{id:t3,name:t3,label:c},c)}),y.jsx(oy,{label:j(`How to sign`),value:n,onChange:function(e){r(e),s(void 0)},options:[{value:`CLICK`,label:j(`Click`)},{value:`TYPE`,label:j(`Type it`)},{value:`DRAW`,label:j(`Draw`)}]}),n===`TYPE`&&y.jsx(Q,{name:`data`,className:`signature-mark`,label:j(`Your full name`),autoComplete:`name`,value:i,onChange:e=>a(e.target.value),required:!0}),n===`DRAW`&&y.jsx(e3,{onChange:s}),y.jsx(J,{icon:tc,label:j(`Sign as {name}`,{name:t.name})}),y.jsx(`p`,{className:`hint`,children:j(`The time, your network address and your browser are recorded with the signature.`)})]})}function r3({versionId:e}){return y.jsx(l0,{variant:`ghost`,label:j(`Decline to sign`),children:y.jsx(d0,{title:j(`Decline to sign`),description:j(`Those who manage the document will see your answer. You can still sign later.`),submit:j(`Decline`),isDestructive:!0,onSubmit:t=>ni(ig,{versionId:e,reason:t.optional(`reason`)}),children:y.jsx(ny,{name:`reason`,label:j(`Reason (optional)`)})})})}function i3({versionId:e}){return y.jsx(av,{query:k(eg,{id:e}),children:({version:e})=>e?y.jsx(a3,{version:e}):y.jsx(uv,{})})}function a3({version:e}){let{document:t,signingRequest:n,viewerSignature:r}=e;return y.jsx(X,{title:t.title,back:{href:`/inbox`,label:j(`To sign`)},description:y.jsxs(y.Fragment,{children:[V(j(`Version {number}`,{number:e.number}),n&&j(`Requested by {name}`,n.requestedBy)),!r&&y.jsx(h1,{deadline:n?.deadline})]}),children:y.jsxs(`div`,{className:`split`,children:[t.deletedAt?y.jsx(U,{children:j(`The files of this document have been erased.`)}):y.jsx(c4,{file:e.file}),y.jsx(`div`,{className:`card stack`,children:r?y.jsx(_2,{signature:r}):y.jsx(s3,{version:e})})]})})}function o3({status:e,signingStatus:t,isExpired:n,document:r,signingRequest:i}){let{viewer:a,today:o,edits:s}=H(),c=i?.viewerSigner;return e===`SUPERSEDED`?`A newer version has replaced this one.`:e===`DRAFT`||r.deletedAt||t===`REVOKED`||n?`This version cannot be signed.`:(i?!c:r.subject?.id!==a.id)?`You are not asked to sign this version.`:!s(`signatures`)||c?.isBlocked?`Your account is not allowed to sign. Ask an administrator.`:i?.deadline&&i.deadline<o?`The deadline has passed.`:c?.state===`WAITING`?`Others sign before you. This page will change when it is your turn.`:i?.method===`MANUAL_PAPER`?`This document is signed on paper. Ask its sender for the sheet.`:null}function s3({version:e}){let t=o3(e),n=e.signingRequest;if(t)return y.jsx(U,{children:j(t)});let r=n?.viewerSigner?.state===`DECLINED`,i=n?.viewerSigner?.signingUrl;return y.jsxs(y.Fragment,{children:[y.jsx(`h2`,{children:j(`Your signature`)}),r&&y.jsx(U,{tone:`warning`,children:j(`You declined to sign. You can still change your mind.`)}),n?.method===`EXTERNAL_PROVIDER`?i&&/^https?:/.test(i)?y.jsxs(`a`,{className:`button primary`,href:i,target:`_blank`,rel:`noreferrer`,children:[y.jsx(co,{}),j(`Sign with the provider`)]}):y.jsx(U,{children:j(`The signing provider has not sent your link yet.`)}):y.jsx(n3,{version:e}),n&&n.method===`IN_APP`&&!r&&y.jsx(r3,{versionId:e.id})]})}var c3=class extends v.Component{state={};static getDerivedStateFromError(e){return{error:e}}componentDidUpdate(e){this.state.error&&e.resetOn!==this.props.resetOn&&this.setState({error:void 0})}render(){return this.state.error?y.jsx(G,{error:this.state.error,action:y.jsx(K,{label:j(`Reload`),onClick:()=>location.reload()})}):this.props.children}};function l3(){let{views:e}=H();return[e(`dashboard`)&&{href:`/dashboard`,label:j(`Dashboard`),icon:ds},e(`signatures`)&&{href:`/inbox`,label:j(`To sign`),icon:ss},(e(`documents`)||e(`personal_documents`))&&{href:`/documents`,label:j(`Documents`),icon:rs},e(`personal_documents`)&&{href:`/my-documents`,label:j(`My papers`),icon:as},(e(`people`)||e(`admin`)||e(`audit`))&&{href:`/admin`,label:j(`Manage`),icon:dc}].filter(e=>e!==!1)}function u3({children:e}){let{organization:t,views:n}=H(),[r]=sd(),i=v.useRef(null),a=o(z)===`disconnected`;return v.useEffect(()=>{scrollTo(0,0),document.activeElement===document.body&&i.current?.focus({preventScroll:!0})},[r]),y.jsxs(`div`,{className:`shell`,children:[y.jsxs(`header`,{className:`sidebar`,children:[y.jsx(`a`,{className:`skip button primary`,href:`#main`,children:j(`Skip to the content`)}),y.jsxs(L,{className:`brand`,href:`/`,children:[y.jsx(`img`,{src:`/logo.svg`,alt:``}),y.jsxs(`span`,{children:[`Countersign`,y.jsx(`span`,{className:`hint`,children:t.name})]})]}),y.jsxs(`nav`,{"aria-label":j(`Main`),children:[l3().map(({href:e,label:t,icon:n})=>y.jsxs(L,{href:e,"aria-current":r.startsWith(e)?`page`:void 0,children:[y.jsx(n,{}),t]},e)),n(`admin`)&&y.jsxs(`a`,{className:`wide-only`,href:`/graphiql`,children:[y.jsx(oa,{}),`GraphiQL`]})]}),y.jsx(d3,{})]}),y.jsxs(`main`,{id:`main`,ref:i,tabIndex:-1,children:[a&&y.jsx(`div`,{className:`offline-notice`,children:y.jsx(U,{tone:`warning`,icon:sl,title:j(`Disconnected`),children:j(`What you see may be out of date. It will catch up when the connection is back.`)})}),y.jsx(c3,{resetOn:r,children:y.jsx(v.Suspense,{fallback:y.jsx(Y,{}),children:e})})]})]})}function d3(){let{viewer:e,organization:t}=H(),[n,r]=v.useState(!1),i=e.role&&s1(e.role.name);return y.jsxs(y.Fragment,{children:[y.jsxs(`button`,{className:`account`,"aria-label":j(`Account: {name}`,{name:e.name}),onClick:()=>r(!0),children:[y.jsx(nv,{name:e.name}),y.jsxs(`span`,{className:`wide-only`,children:[e.name,y.jsx(`span`,{className:`hint`,children:i})]})]}),n&&y.jsx(c0,{value:()=>r(!1),children:y.jsxs(u0,{title:e.name,description:V(e.email,i,t.name),children:[y.jsx(o2,{}),y.jsx(a0,{icon:hs,label:j(`Sign out`),action:u1})]})})]})}var f3=v.lazy(()=>m(()=>import(`./DashboardPage-CaSBFIO-.js`),__vite__mapDeps([2,1,3,4]))),p3=v.lazy(()=>m(()=>import(`./DocumentsPage-BDoIxX14.js`),__vite__mapDeps([5,1,6]))),m3=v.lazy(()=>m(()=>import(`./DocumentPage-DRWVj7Yw.js`),__vite__mapDeps([7,8,1,4,6]))),h3=v.lazy(()=>m(()=>import(`./AdminPage-Cz3PE3cl.js`),__vite__mapDeps([9,1,8,3])));function g3(){o(A);let e=o(l)?.token,[t]=sd();return y.jsxs(y.Fragment,{children:[t===`/sign-in`?y.jsx(p2,{}):e?y.jsx(e6,{},e):y.jsx(_3,{}),y.jsx(i0,{})]})}function _3(){return v.useEffect(()=>{ti.clear(),f.get()!==`asked`&&location.pathname!==`/`&&h(location.pathname+location.search),P(`/sign-in`,{replace:!0})},[]),null}function e6(){let e=k(sh,{}),{data:t,isFetched:n}=gr({queryKey:[`cursor`],queryFn:async()=>(await D(lp,{})).eventCursor,staleTime:`static`,refetchInterval:({state:e})=>e.error&&!c(e.error,`FORBIDDEN`)?5e3:!1});return v.useEffect(()=>t===void 0?void 0:o_(t),[t]),y.jsx(av,{query:e,children:e=>y.jsx(l1,{value:e,children:y.jsx(u3,{children:n?y.jsx(t6,{}):y.jsx(Y,{})})})})}function t6(){let e=l3(),t=t=>e.some(e=>e.href===t);return y.jsxs(hd,{children:[y.jsx(I,{path:`/`,children:e[0]?y.jsx(gd,{to:e[0].href,replace:!0}):y.jsx(n6,{})}),t(`/dashboard`)&&y.jsx(I,{path:`/dashboard`,children:y.jsx(f3,{})}),t(`/inbox`)&&y.jsx(I,{path:`/inbox`,children:y.jsx(e4,{})}),t(`/my-documents`)&&y.jsx(I,{path:`/my-documents`,children:y.jsx(n2,{})}),t(`/documents`)&&y.jsx(I,{path:`/documents`,children:y.jsx(p3,{})}),t(`/admin`)&&y.jsx(I,{path:`/admin/:tab?`,children:({tab:e})=>y.jsx(h3,{tab:e})}),y.jsx(I,{path:`/sign/:id`,children:({id:e})=>y.jsx(i3,{versionId:e},e)}),y.jsx(I,{path:`/documents/:id/:tab?`,children:({id:e,tab:t})=>y.jsx(m3,{id:e,tab:t},e)}),y.jsx(I,{children:y.jsx(uv,{})})]})}function n6(){return y.jsx(X,{title:j(`Welcome`),children:y.jsx(Z,{icon:pc,title:j(`Your account has no access yet`),description:j(`Ask an administrator to give you a role.`)})})}a2(function(){let e=localStorage.getItem(r2);return e===`light`||e===`dark`?e:`system`}()),oi((localStorage.getItem(ii)??navigator.languages.find(e=>/^e[ns]\b/.test(e)))?.startsWith(`es`)?`es`:`en`).finally(()=>_r.createRoot(s(document.getElementById(`root`))).render(y.jsx(oe,{client:ti,children:y.jsx(g3,{})})));export{f1 as $,A as $n,hm as $t,Y as A,ug as An,op as At,c0 as B,al as Bn,gp as Bt,Z as C,rm as Cn,fm as Ct,lv as D,fg as Dn,sf as Dt,cv as E,ip as En,np as Et,_0 as F,L as Fn,em as Ft,J as G,as as Gn,mf as Gt,l0 as H,sc as Hn,mh as Ht,m0 as I,gd as In,_p as It,r0 as J,co as Jn,_d as Jt,a0 as K,rs as Kn,um as Kt,h0 as L,pd as Ln,pp as Lt,rv as M,sg as Mn,sp as Mt,tv as N,tm as Nn,tp as Nt,av as O,cf as On,af as Ot,iv as P,ep as Pn,lm as Pt,m1 as Q,N as Qn,dg as Qt,p0 as R,P as Rn,fp as Rt,dv as S,pm as Sn,s_ as St,X as T,rp as Tn,nm as Tt,d0 as U,rc as Un,fh as Ut,u0 as V,_c as Vn,ph as Vt,q as W,tc as Wn,_f as Wt,e0 as X,ua as Xn,hg as Xt,G as Y,eo as Yn,rf as Yt,h1 as Z,ca as Zn,pg as Zt,ny as _,hp as _n,d_ as _t,my as a,ap as an,ri as ar,a1 as at,gv as b,tf as bn,u_ as bt,uy as c,uf as cn,i1 as ct,fy as d,df as dn,r1 as dt,cp as en,ci as er,p1 as et,ay as f,mg as fn,g_ as ft,iy as g,ag as gn,l_ as gt,ry as h,lg as hn,V as ht,e2 as i,gm as in,k as ir,e1 as it,nv as j,cg as jn,mm as jt,ov as k,of as kn,sm as kt,dy as l,am as ln,n1 as lt,cy as m,og as mn,__ as mt,g2 as n,gg as nn,ni as nr,U as nt,_y as o,om as on,D as or,s1 as ot,ty as p,gf as pn,h_ as pt,K as q,uo as qn,nf as qt,t2 as r,dh as rn,O as rr,H as rt,gy as s,lf as sn,c1 as st,c4 as t,hh as tn,j as tr,W as tt,$ as u,ff as un,t1 as ut,Q as v,hf as vn,f_ as vt,uv as w,cm as wn,pf as wt,hv as x,ef as xn,z as xt,ey as y,mp as yn,p_ as yt,f0 as z,ll as zn,dm as zt};