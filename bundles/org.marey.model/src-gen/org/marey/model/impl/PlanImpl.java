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

import org.marey.model.Dispatch;
import org.marey.model.Line;
import org.marey.model.MareyPackage;
import org.marey.model.Plan;
import org.marey.model.Publication;
import org.marey.model.Timetable;
import org.marey.model.TrainLink;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Plan</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.PlanImpl#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.marey.model.impl.PlanImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.marey.model.impl.PlanImpl#getDispatch <em>Dispatch</em>}</li>
 *   <li>{@link org.marey.model.impl.PlanImpl#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.marey.model.impl.PlanImpl#getPublication <em>Publication</em>}</li>
 *   <li>{@link org.marey.model.impl.PlanImpl#getLines <em>Lines</em>}</li>
 *   <li>{@link org.marey.model.impl.PlanImpl#getTimetables <em>Timetables</em>}</li>
 *   <li>{@link org.marey.model.impl.PlanImpl#getLinks <em>Links</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PlanImpl extends MinimalEObjectImpl.Container implements Plan {
	/**
	 * The default value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_VERSION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected int formatVersion = FORMAT_VERSION_EDEFAULT;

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
	 * The default value of the '{@link #getDispatch() <em>Dispatch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDispatch()
	 * @generated
	 * @ordered
	 */
	protected static final Dispatch DISPATCH_EDEFAULT = Dispatch.FREE;

	/**
	 * The cached value of the '{@link #getDispatch() <em>Dispatch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDispatch()
	 * @generated
	 * @ordered
	 */
	protected Dispatch dispatch = DISPATCH_EDEFAULT;

	/**
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPublication() <em>Publication</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPublication()
	 * @generated
	 * @ordered
	 */
	protected Publication publication;

	/**
	 * The cached value of the '{@link #getLines() <em>Lines</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLines()
	 * @generated
	 * @ordered
	 */
	protected EList<Line> lines;

	/**
	 * The cached value of the '{@link #getTimetables() <em>Timetables</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimetables()
	 * @generated
	 * @ordered
	 */
	protected EList<Timetable> timetables;

	/**
	 * The cached value of the '{@link #getLinks() <em>Links</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinks()
	 * @generated
	 * @ordered
	 */
	protected EList<TrainLink> links;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PlanImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.PLAN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFormatVersion() {
		return formatVersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormatVersion(int newFormatVersion) {
		int oldFormatVersion = formatVersion;
		formatVersion = newFormatVersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PLAN__FORMAT_VERSION, oldFormatVersion, formatVersion));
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
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PLAN__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Dispatch getDispatch() {
		return dispatch;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDispatch(Dispatch newDispatch) {
		Dispatch oldDispatch = dispatch;
		dispatch = newDispatch == null ? DISPATCH_EDEFAULT : newDispatch;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PLAN__DISPATCH, oldDispatch, dispatch));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNotes() {
		return notes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PLAN__NOTES, oldNotes, notes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Publication getPublication() {
		return publication;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPublication(Publication newPublication, NotificationChain msgs) {
		Publication oldPublication = publication;
		publication = newPublication;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, MareyPackage.PLAN__PUBLICATION, oldPublication, newPublication);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPublication(Publication newPublication) {
		if (newPublication != publication) {
			NotificationChain msgs = null;
			if (publication != null)
				msgs = ((InternalEObject)publication).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - MareyPackage.PLAN__PUBLICATION, null, msgs);
			if (newPublication != null)
				msgs = ((InternalEObject)newPublication).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - MareyPackage.PLAN__PUBLICATION, null, msgs);
			msgs = basicSetPublication(newPublication, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PLAN__PUBLICATION, newPublication, newPublication));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Line> getLines() {
		if (lines == null) {
			lines = new EObjectContainmentEList<Line>(Line.class, this, MareyPackage.PLAN__LINES);
		}
		return lines;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Timetable> getTimetables() {
		if (timetables == null) {
			timetables = new EObjectContainmentEList<Timetable>(Timetable.class, this, MareyPackage.PLAN__TIMETABLES);
		}
		return timetables;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<TrainLink> getLinks() {
		if (links == null) {
			links = new EObjectContainmentEList<TrainLink>(TrainLink.class, this, MareyPackage.PLAN__LINKS);
		}
		return links;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MareyPackage.PLAN__PUBLICATION:
				return basicSetPublication(null, msgs);
			case MareyPackage.PLAN__LINES:
				return ((InternalEList<?>)getLines()).basicRemove(otherEnd, msgs);
			case MareyPackage.PLAN__TIMETABLES:
				return ((InternalEList<?>)getTimetables()).basicRemove(otherEnd, msgs);
			case MareyPackage.PLAN__LINKS:
				return ((InternalEList<?>)getLinks()).basicRemove(otherEnd, msgs);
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
			case MareyPackage.PLAN__FORMAT_VERSION:
				return getFormatVersion();
			case MareyPackage.PLAN__NAME:
				return getName();
			case MareyPackage.PLAN__DISPATCH:
				return getDispatch();
			case MareyPackage.PLAN__NOTES:
				return getNotes();
			case MareyPackage.PLAN__PUBLICATION:
				return getPublication();
			case MareyPackage.PLAN__LINES:
				return getLines();
			case MareyPackage.PLAN__TIMETABLES:
				return getTimetables();
			case MareyPackage.PLAN__LINKS:
				return getLinks();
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
			case MareyPackage.PLAN__FORMAT_VERSION:
				setFormatVersion((Integer)newValue);
				return;
			case MareyPackage.PLAN__NAME:
				setName((String)newValue);
				return;
			case MareyPackage.PLAN__DISPATCH:
				setDispatch((Dispatch)newValue);
				return;
			case MareyPackage.PLAN__NOTES:
				setNotes((String)newValue);
				return;
			case MareyPackage.PLAN__PUBLICATION:
				setPublication((Publication)newValue);
				return;
			case MareyPackage.PLAN__LINES:
				getLines().clear();
				getLines().addAll((Collection<? extends Line>)newValue);
				return;
			case MareyPackage.PLAN__TIMETABLES:
				getTimetables().clear();
				getTimetables().addAll((Collection<? extends Timetable>)newValue);
				return;
			case MareyPackage.PLAN__LINKS:
				getLinks().clear();
				getLinks().addAll((Collection<? extends TrainLink>)newValue);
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
			case MareyPackage.PLAN__FORMAT_VERSION:
				setFormatVersion(FORMAT_VERSION_EDEFAULT);
				return;
			case MareyPackage.PLAN__NAME:
				setName(NAME_EDEFAULT);
				return;
			case MareyPackage.PLAN__DISPATCH:
				setDispatch(DISPATCH_EDEFAULT);
				return;
			case MareyPackage.PLAN__NOTES:
				setNotes(NOTES_EDEFAULT);
				return;
			case MareyPackage.PLAN__PUBLICATION:
				setPublication((Publication)null);
				return;
			case MareyPackage.PLAN__LINES:
				getLines().clear();
				return;
			case MareyPackage.PLAN__TIMETABLES:
				getTimetables().clear();
				return;
			case MareyPackage.PLAN__LINKS:
				getLinks().clear();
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
			case MareyPackage.PLAN__FORMAT_VERSION:
				return formatVersion != FORMAT_VERSION_EDEFAULT;
			case MareyPackage.PLAN__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case MareyPackage.PLAN__DISPATCH:
				return dispatch != DISPATCH_EDEFAULT;
			case MareyPackage.PLAN__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
			case MareyPackage.PLAN__PUBLICATION:
				return publication != null;
			case MareyPackage.PLAN__LINES:
				return lines != null && !lines.isEmpty();
			case MareyPackage.PLAN__TIMETABLES:
				return timetables != null && !timetables.isEmpty();
			case MareyPackage.PLAN__LINKS:
				return links != null && !links.isEmpty();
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
		result.append(" (formatVersion: ");
		result.append(formatVersion);
		result.append(", name: ");
		result.append(name);
		result.append(", dispatch: ");
		result.append(dispatch);
		result.append(", notes: ");
		result.append(notes);
		result.append(')');
		return result.toString();
	}

} //PlanImpl
