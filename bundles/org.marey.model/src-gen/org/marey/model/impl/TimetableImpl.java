/**
 */
package org.marey.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.marey.model.MareyPackage;
import org.marey.model.Origin;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Timetable</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.TimetableImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.marey.model.impl.TimetableImpl#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.marey.model.impl.TimetableImpl#getEngine <em>Engine</em>}</li>
 *   <li>{@link org.marey.model.impl.TimetableImpl#getRules <em>Rules</em>}</li>
 *   <li>{@link org.marey.model.impl.TimetableImpl#getStatus <em>Status</em>}</li>
 *   <li>{@link org.marey.model.impl.TimetableImpl#getBound <em>Bound</em>}</li>
 *   <li>{@link org.marey.model.impl.TimetableImpl#getPlanFingerprint <em>Plan Fingerprint</em>}</li>
 *   <li>{@link org.marey.model.impl.TimetableImpl#getRuns <em>Runs</em>}</li>
 *   <li>{@link org.marey.model.impl.TimetableImpl#getMadeFor <em>Made For</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TimetableImpl extends MinimalEObjectImpl.Container implements Timetable {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getOrigin() <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrigin()
	 * @generated
	 * @ordered
	 */
	protected static final Origin ORIGIN_EDEFAULT = Origin.IMPORTED;

	/**
	 * The cached value of the '{@link #getOrigin() <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrigin()
	 * @generated
	 * @ordered
	 */
	protected Origin origin = ORIGIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getEngine() <em>Engine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEngine()
	 * @generated
	 * @ordered
	 */
	protected static final String ENGINE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEngine() <em>Engine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEngine()
	 * @generated
	 * @ordered
	 */
	protected String engine = ENGINE_EDEFAULT;

	/**
	 * The default value of the '{@link #getRules() <em>Rules</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRules()
	 * @generated
	 * @ordered
	 */
	protected static final String RULES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRules() <em>Rules</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRules()
	 * @generated
	 * @ordered
	 */
	protected String rules = RULES_EDEFAULT;

	/**
	 * The default value of the '{@link #getStatus() <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStatus()
	 * @generated
	 * @ordered
	 */
	protected static final String STATUS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStatus() <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStatus()
	 * @generated
	 * @ordered
	 */
	protected String status = STATUS_EDEFAULT;

	/**
	 * The default value of the '{@link #getBound() <em>Bound</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBound()
	 * @generated
	 * @ordered
	 */
	protected static final Long BOUND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBound() <em>Bound</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBound()
	 * @generated
	 * @ordered
	 */
	protected Long bound = BOUND_EDEFAULT;

	/**
	 * The default value of the '{@link #getPlanFingerprint() <em>Plan Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlanFingerprint()
	 * @generated
	 * @ordered
	 */
	protected static final String PLAN_FINGERPRINT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPlanFingerprint() <em>Plan Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlanFingerprint()
	 * @generated
	 * @ordered
	 */
	protected String planFingerprint = PLAN_FINGERPRINT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRuns() <em>Runs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRuns()
	 * @generated
	 * @ordered
	 */
	protected EList<TrainRun> runs;

	/**
	 * The default value of the '{@link #getMadeFor() <em>Made For</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMadeFor()
	 * @generated
	 * @ordered
	 */
	protected static final String MADE_FOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMadeFor() <em>Made For</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMadeFor()
	 * @generated
	 * @ordered
	 */
	protected String madeFor = MADE_FOR_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TimetableImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.TIMETABLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TIMETABLE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Origin getOrigin() {
		return origin;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOrigin(Origin newOrigin) {
		Origin oldOrigin = origin;
		origin = newOrigin == null ? ORIGIN_EDEFAULT : newOrigin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TIMETABLE__ORIGIN, oldOrigin, origin));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getEngine() {
		return engine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEngine(String newEngine) {
		String oldEngine = engine;
		engine = newEngine;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TIMETABLE__ENGINE, oldEngine, engine));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRules() {
		return rules;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRules(String newRules) {
		String oldRules = rules;
		rules = newRules;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TIMETABLE__RULES, oldRules, rules));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStatus() {
		return status;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStatus(String newStatus) {
		String oldStatus = status;
		status = newStatus;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TIMETABLE__STATUS, oldStatus, status));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Long getBound() {
		return bound;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBound(Long newBound) {
		Long oldBound = bound;
		bound = newBound;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TIMETABLE__BOUND, oldBound, bound));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPlanFingerprint() {
		return planFingerprint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlanFingerprint(String newPlanFingerprint) {
		String oldPlanFingerprint = planFingerprint;
		planFingerprint = newPlanFingerprint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TIMETABLE__PLAN_FINGERPRINT, oldPlanFingerprint, planFingerprint));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<TrainRun> getRuns() {
		if (runs == null) {
			runs = new EObjectContainmentEList<TrainRun>(TrainRun.class, this, MareyPackage.TIMETABLE__RUNS);
		}
		return runs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMadeFor() {
		return madeFor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMadeFor(String newMadeFor) {
		String oldMadeFor = madeFor;
		madeFor = newMadeFor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TIMETABLE__MADE_FOR, oldMadeFor, madeFor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MareyPackage.TIMETABLE__RUNS:
				return ((InternalEList<?>)getRuns()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MareyPackage.TIMETABLE__NAME:
				return getName();
			case MareyPackage.TIMETABLE__ORIGIN:
				return getOrigin();
			case MareyPackage.TIMETABLE__ENGINE:
				return getEngine();
			case MareyPackage.TIMETABLE__RULES:
				return getRules();
			case MareyPackage.TIMETABLE__STATUS:
				return getStatus();
			case MareyPackage.TIMETABLE__BOUND:
				return getBound();
			case MareyPackage.TIMETABLE__PLAN_FINGERPRINT:
				return getPlanFingerprint();
			case MareyPackage.TIMETABLE__RUNS:
				return getRuns();
			case MareyPackage.TIMETABLE__MADE_FOR:
				return getMadeFor();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MareyPackage.TIMETABLE__NAME:
				setName((String)newValue);
				return;
			case MareyPackage.TIMETABLE__ORIGIN:
				setOrigin((Origin)newValue);
				return;
			case MareyPackage.TIMETABLE__ENGINE:
				setEngine((String)newValue);
				return;
			case MareyPackage.TIMETABLE__RULES:
				setRules((String)newValue);
				return;
			case MareyPackage.TIMETABLE__STATUS:
				setStatus((String)newValue);
				return;
			case MareyPackage.TIMETABLE__BOUND:
				setBound((Long)newValue);
				return;
			case MareyPackage.TIMETABLE__PLAN_FINGERPRINT:
				setPlanFingerprint((String)newValue);
				return;
			case MareyPackage.TIMETABLE__RUNS:
				getRuns().clear();
				getRuns().addAll((Collection<? extends TrainRun>)newValue);
				return;
			case MareyPackage.TIMETABLE__MADE_FOR:
				setMadeFor((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case MareyPackage.TIMETABLE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case MareyPackage.TIMETABLE__ORIGIN:
				setOrigin(ORIGIN_EDEFAULT);
				return;
			case MareyPackage.TIMETABLE__ENGINE:
				setEngine(ENGINE_EDEFAULT);
				return;
			case MareyPackage.TIMETABLE__RULES:
				setRules(RULES_EDEFAULT);
				return;
			case MareyPackage.TIMETABLE__STATUS:
				setStatus(STATUS_EDEFAULT);
				return;
			case MareyPackage.TIMETABLE__BOUND:
				setBound(BOUND_EDEFAULT);
				return;
			case MareyPackage.TIMETABLE__PLAN_FINGERPRINT:
				setPlanFingerprint(PLAN_FINGERPRINT_EDEFAULT);
				return;
			case MareyPackage.TIMETABLE__RUNS:
				getRuns().clear();
				return;
			case MareyPackage.TIMETABLE__MADE_FOR:
				setMadeFor(MADE_FOR_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case MareyPackage.TIMETABLE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case MareyPackage.TIMETABLE__ORIGIN:
				return origin != ORIGIN_EDEFAULT;
			case MareyPackage.TIMETABLE__ENGINE:
				return ENGINE_EDEFAULT == null ? engine != null : !ENGINE_EDEFAULT.equals(engine);
			case MareyPackage.TIMETABLE__RULES:
				return RULES_EDEFAULT == null ? rules != null : !RULES_EDEFAULT.equals(rules);
			case MareyPackage.TIMETABLE__STATUS:
				return STATUS_EDEFAULT == null ? status != null : !STATUS_EDEFAULT.equals(status);
			case MareyPackage.TIMETABLE__BOUND:
				return BOUND_EDEFAULT == null ? bound != null : !BOUND_EDEFAULT.equals(bound);
			case MareyPackage.TIMETABLE__PLAN_FINGERPRINT:
				return PLAN_FINGERPRINT_EDEFAULT == null ? planFingerprint != null : !PLAN_FINGERPRINT_EDEFAULT.equals(planFingerprint);
			case MareyPackage.TIMETABLE__RUNS:
				return runs != null && !runs.isEmpty();
			case MareyPackage.TIMETABLE__MADE_FOR:
				return MADE_FOR_EDEFAULT == null ? madeFor != null : !MADE_FOR_EDEFAULT.equals(madeFor);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (name: ");
		result.append(name);
		result.append(", origin: ");
		result.append(origin);
		result.append(", engine: ");
		result.append(engine);
		result.append(", rules: ");
		result.append(rules);
		result.append(", status: ");
		result.append(status);
		result.append(", bound: ");
		result.append(bound);
		result.append(", planFingerprint: ");
		result.append(planFingerprint);
		result.append(", madeFor: ");
		result.append(madeFor);
		result.append(')');
		return result.toString();
	}

} //TimetableImpl
